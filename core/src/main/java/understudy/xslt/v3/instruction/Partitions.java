package understudy.xslt.v3.instruction;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Comparer;
import understudy.xdm.atomic.GroupKey;
import understudy.xdm.types.Coercion;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.v3.context.EffectiveValues;
import understudy.xslt.v3.context.GroupKeys;

/** The four ways in which {@code xsl:for-each-group} forms its groups. */
final class Partitions {
  private Partitions() {}

  static ForEachGroup.Partition of(StyleElement element) {
    List<String> given =
        Whitespace.tokens("group-by group-adjacent group-starting-with group-ending-with");
    given.removeIf(attribute -> element.attribute(attribute) == null);
    if (given.size() != 1) {
      throw element.error(
          "XTSE1080",
          "xsl:for-each-group needs just one of group-by, group-adjacent, group-starting-with and group-ending-with");
    }
    String attribute = given.get(0);
    if (attribute.endsWith("-with")) {
      if (element.attribute("collation") != null || element.attribute("composite") != null) {
        throw element.error(
            "XTSE1090", attribute + " has no keys, so it takes neither collation nor composite");
      }
      List<Pattern> pattern = element.pattern(attribute);
      return outer -> byPattern(pattern, attribute.equals("group-starting-with"));
    }
    Expr key = element.expression(attribute);
    Expr collation = element.optionalValueTemplate("collation");
    boolean isComposite = element.flag("composite", false);
    return outer -> {
      String uri = collation == null ? null : collation.asString(outer);
      Comparer comparer =
          new Comparer(
              EffectiveValues.collation(element, uri, "XTDE1110").forTable(),
              outer.environment().timezone());
      return attribute.equals("group-by")
          ? byValue(key, isComposite, comparer)
          : byAdjacency(key, isComposite, comparer);
    };
  }

  private static ForEachGroup.Group open(List<ForEachGroup.Group> groups, @Nullable Sequence key) {
    ForEachGroup.Group group = new ForEachGroup.Group(new ItemBuffer(), key);
    groups.add(group);
    return group;
  }

  private static ForEachGroup.Sorter byPattern(List<Pattern> pattern, boolean starts) {
    boolean[] hasEnded = {true};
    return (focus, groups) -> {
      boolean matches = Pattern.anyMatches(pattern, focus.item(), focus);
      (hasEnded[0] || (starts && matches) ? open(groups, null) : groups.get(groups.size() - 1))
          .items()
          .add(focus.item());
      hasEnded[0] = matches && !starts;
    };
  }

  private static ForEachGroup.Sorter byValue(Expr key, boolean isComposite, Comparer comparer) {
    Map<GroupKey, ForEachGroup.Group> known = new HashMap<>();
    return (focus, groups) -> {
      Sequence atoms = key.evaluate(focus).atomize();
      Set<ItemBuffer> joined = atoms.size() > 1 ? new HashSet<>() : null;
      for (int i = 0; i < (isComposite ? 1 : atoms.size()); i++) {
        Sequence value = isComposite ? atoms : atoms.get(i);
        ItemBuffer items =
            known
                .computeIfAbsent(GroupKeys.of(value, comparer), unused -> open(groups, value))
                .items();
        if (joined == null || joined.add(items)) {
          items.add(focus.item());
        }
      }
    };
  }

  private static ForEachGroup.Sorter byAdjacency(Expr key, boolean isComposite, Comparer comparer) {
    GroupKey[] previous = new GroupKey[1];
    return (focus, groups) -> {
      Sequence atoms = key.evaluate(focus).atomize();
      if (!isComposite && atoms.size() != 1) {
        throw new XdmError(
            "XTTE1100",
            "group-adjacent must give one value, but gives " + Coercion.describe(atoms));
      }
      GroupKey current = GroupKeys.of(atoms, comparer);
      (current.equals(previous[0]) ? groups.get(groups.size() - 1) : open(groups, atoms))
          .items()
          .add(focus.item());
      previous[0] = current;
    };
  }
}
