package understudy.functions.json;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.NumberHost;
import understudy.xdm.BooleanValue;
import understudy.xdm.DoubleValue;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.MapItem;

/** Makes maps and arrays of JSON. */
final class JsonToItems implements JsonHandler {
  /** A container that is being filled, and the key that it is to have. */
  private static final class Open {
    final @Nullable String key;
    FunctionItem value;

    Open(@Nullable String key, FunctionItem value) {
      this.key = key;
      this.value = value;
    }
  }

  private final List<Open> open = new ArrayList<>();
  private Sequence result = Sequence.empty();

  @Override
  public void start(String kind, @Nullable String key) {
    open.add(new Open(key, kind.equals(MAP) ? MapItem.EMPTY : ArrayItem.of(List.of())));
  }

  @Override
  public void end() {
    Open finished = open.remove(open.size() - 1);
    add(finished.key, finished.value);
  }

  @Override
  public void scalar(String kind, @Nullable String key, String text) {
    add(
        key,
        switch (kind) {
          case STRING -> StringValue.of(text);
          case NUMBER -> DoubleValue.of(NumberHost.HOST.parse(text));
          case BOOLEAN -> BooleanValue.of(text.equals("true"));
          default -> Sequence.empty();
        });
  }

  private void add(@Nullable String key, Sequence value) {
    if (open.isEmpty()) {
      result = value;
      return;
    }
    Open parent = open.get(open.size() - 1);
    parent.value =
        key == null
            ? ((ArrayItem) parent.value).append(value)
            : ((MapItem) parent.value).put(key, value);
  }

  @Override
  public Sequence finish() {
    return result;
  }
}
