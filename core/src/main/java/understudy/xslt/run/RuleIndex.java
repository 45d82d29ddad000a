package understudy.xslt.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;

/**
 * Template rules, ranked once and bucketed by node kind and local name, with the wildcards merged
 * in.
 */
public final class RuleIndex {
  private final Rule[] all;
  private final Rule[][] byKind = new Rule[NodeKind.values().length][];
  private final StringMap<Rule[]> byElementName = StringMap.create();
  private final StringMap<Rule[]> byAttributeName = StringMap.create();

  public RuleIndex(List<Rule> rules) {
    all = rules.toArray(new Rule[0]);
    Arrays.sort(all, Rule::compareRank);
    Map<String, List<Rule>> elements = new HashMap<>();
    Map<String, List<Rule>> attributes = new HashMap<>();
    for (NodeKind kind : NodeKind.values()) {
      List<Rule> unnamed = new ArrayList<>();
      Map<String, List<Rule>> named =
          kind == NodeKind.ELEMENT ? elements : kind == NodeKind.ATTRIBUTE ? attributes : null;
      for (Rule rule : all) {
        NodeTest test = rule.pattern().test();
        if (test.kind() == null || test.kind() == kind) {
          add(rule, named == null ? null : test.name(), named, unnamed);
        }
      }
      byKind[kind.ordinal()] = unnamed.toArray(new Rule[0]);
    }
    elements.forEach((name, bucket) -> byElementName.put(name, bucket.toArray(new Rule[0])));
    attributes.forEach((name, bucket) -> byAttributeName.put(name, bucket.toArray(new Rule[0])));
  }

  private static void add(
      Rule rule,
      @Nullable QName name,
      @Nullable Map<String, List<Rule>> named,
      List<Rule> unnamed) {
    if (named != null && name != null) {
      named.computeIfAbsent(name.local(), unused -> new ArrayList<>(unnamed)).add(rule);
      return;
    }
    unnamed.add(rule);
    if (named != null) {
      named.forEach((unused, bucket) -> bucket.add(rule));
    }
  }

  /** The rules that might match, best first. */
  public Rule[] candidates(Item item) {
    if (!(item instanceof Node node)) {
      return all;
    }
    NodeKind kind = node.kind();
    Rule[] named =
        kind == NodeKind.ELEMENT
            ? byElementName.get(node.requireName().local())
            : kind == NodeKind.ATTRIBUTE ? byAttributeName.get(node.requireName().local()) : null;
    return named != null ? named : byKind[kind.ordinal()];
  }
}
