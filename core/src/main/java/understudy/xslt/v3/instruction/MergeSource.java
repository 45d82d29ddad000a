package understudy.xslt.v3.instruction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.type.Typed;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xpath.v3.Calls;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.v3.context.Copies;
import understudy.xslt.v3.context.SortKey3;
import understudy.xslt.v3.declaration.Accumulators;

/** One {@code xsl:merge-source}, which can stand for many input sequences. */
final class MergeSource {
  private final StyleElement element;
  private final @Nullable Expr items;
  private final @Nullable Expr uris;
  private final Expr select;
  private final Set<QName> accumulators;
  private final List<SortKey3> keys = new ArrayList<>();

  MergeSource(StyleElement element) {
    this.element = element;
    this.items = element.optionalExpression("for-each-item");
    Expr written = element.optionalExpression("for-each-source");
    this.uris =
        written == null
            ? null
            : Typed.converted(
                written,
                Calls.type("xs:string*"),
                "XPTY0004",
                () -> "for-each-source",
                element.location());
    if ((items != null && uris != null)
        || (uris == null && element.attribute("use-accumulators") != null)) {
      throw element.error(
          "XTSE3195", "for-each-item excludes for-each-source, and use-accumulators needs it");
    }
    this.select = element.expression("select");
    this.accumulators = Accumulators.namesUsedBy(element);
    element.children("merge-key").forEach(key -> keys.add(new SortKey3(key)));
  }

  @Nullable String name() {
    return element.attribute("name") == null ? null : element.attribute("name", "");
  }

  List<SortKey3> keys() {
    return keys;
  }

  List<Map<String, String>> options(Context context) {
    List<Map<String, String>> options = new ArrayList<>();
    keys.forEach(key -> options.add(key.options(context)));
    return options;
  }

  void read(
      Context context,
      List<Map<String, String>> options,
      Comparator<Merge.Entry> order,
      List<Merge.Entry> into) {
    Expr anchors = items != null ? items : uris;
    if (anchors == null) {
      readInput(context, options, order, into);
      return;
    }
    for (Item anchor : anchors.evaluate(context)) {
      Item item =
          uris == null
              ? anchor
              : SourceDocument.load(anchor.stringValue(), element, accumulators, context);
      readInput(context.copy().focusCurrent(item, 1, 1), options, order, into);
    }
  }

  private void readInput(
      Context anchor,
      List<Map<String, String>> options,
      Comparator<Merge.Entry> order,
      List<Merge.Entry> into) {
    boolean mustBeSorted = !element.flag("sort-before-merge", false);
    boolean takesSnapshots = element.flag("streamable", false);
    Merge.Entry previous = null;
    for (Item selected : select.evaluate(anchor)) {
      Item item =
          takesSnapshots && selected instanceof Node node
              ? Copies.snapshot(node, anchor.environment())
              : selected;
      Context focus = anchor.copy().focusCurrent(item, 1, 1);
      List<@Nullable Atomic> values = new ArrayList<>();
      for (int i = 0; i < keys.size(); i++) {
        values.add(keys.get(i).key(focus, options.get(i)));
      }
      Merge.Entry entry = new Merge.Entry(item, this, values);
      if (mustBeSorted && previous != null && order.compare(previous, entry) > 0) {
        throw element.error(
            "XTDE2220",
            "the input is not in the order of its keys; sort-before-merge would sort it");
      }
      into.add(entry);
      previous = entry;
    }
  }
}
