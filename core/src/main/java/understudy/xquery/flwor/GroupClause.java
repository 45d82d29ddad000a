package understudy.xquery.flwor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.lazy.Deferred;
import understudy.expr.path.Items;
import understudy.xdm.Atomic;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Collation;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.atomic.GroupKey;

/**
 * The clause {@code group by}. Each variable of the tuple gets a new slot for its grouped value.
 */
public record GroupClause(List<Key> keys, List<Carried> others, Location location)
    implements Clause {
  /** A variable whose value stands in one slot before the clause, and in another after it. */
  public record Carried(int before, int after) {}

  public record Key(Carried variable, Collation collation) {}

  @Override
  public Stage open(Context context, Runnable next) {
    Map<GroupKey, Group> groups = new LinkedHashMap<>();
    Comparer[] comparers = new Comparer[keys.size()];
    for (int i = 0; i < comparers.length; i++) {
      comparers[i] =
          new Comparer(keys.get(i).collation.forTable(), context.environment().timezone());
    }
    return new Stage() {
      @Override
      public void accept() {
        @Nullable Atomic[] values = keyValues(context);
        groups
            .computeIfAbsent(
                new GroupKey(comparers, values), key -> new Group(values, others.size()))
            .add(others, context);
      }

      @Override
      public void finish() {
        for (Group group : groups.values()) {
          for (int i = 0; i < keys.size(); i++) {
            context.bind(keys.get(i).variable.after, Sequence.ofNullable(group.keyValues[i]));
          }
          for (int i = 0; i < others.size(); i++) {
            context.bind(others.get(i).after, group.members[i]);
          }
          next.run();
        }
      }
    };
  }

  private @Nullable Atomic[] keyValues(Context context) {
    @Nullable Atomic[] values = new Atomic[keys.size()];
    try {
      for (int i = 0; i < values.length; i++) {
        values[i] =
            Items.optionalAtomic(context.local(keys.get(i).variable.before), "a grouping key");
      }
    } catch (XdmError error) {
      throw error.at(location);
    }
    return values;
  }

  private static final class Group {
    final @Nullable Atomic[] keyValues;
    final Sequence[] members;

    Group(@Nullable Atomic[] keyValues, int variables) {
      this.keyValues = keyValues;
      this.members = new Sequence[variables];
      Arrays.fill(members, Sequence.empty());
    }

    void add(List<Carried> variables, Context context) {
      for (int i = 0; i < members.length; i++) {
        members[i] = Deferred.concat(members[i], context.local(variables.get(i).before));
      }
    }
  }
}
