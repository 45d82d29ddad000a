package understudy.serialize.w3c;

import understudy.serialize.OutputProperties;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.tree.TreeBuilder;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;

/** XSLT and XQuery Serialization 3.1: every output method, for any sequence. */
public final class Serializer {
  private Serializer() {}

  /** The method is xml unless the properties name another. */
  public static String serialize(Sequence items, OutputProperties properties) {
    Parameters parameters = new Parameters(properties);
    return (parameters.isSet("byte-order-mark", false) ? "\uFEFF" : "")
        + write(items, parameters.method(), parameters);
  }

  static String write(Sequence items, String method, Parameters parameters) {
    Characters out = new Characters(parameters);
    switch (method) {
      case "json" ->
          new JsonWriter(parameters, out, parameters.isSet("indent", false)).write(items, 0);
      case "adaptive" -> new AdaptiveWriter(parameters, out).write(items);
      case "text" -> out.mapped(document(items, parameters).stringValue(), Characters.UNESCAPED);
      case "xml" -> new XmlWriter(parameters, out).write(document(items, parameters));
      case "html", "xhtml" ->
          new HtmlWriter(parameters, out, method.equals("xhtml"))
              .write(document(items, parameters));
      default ->
          throw new XdmError("SEPM0016", "there is no output method " + XdmError.quote(method));
    }
    return out.text();
  }

  /** Sequence normalization (§2). */
  static Node document(Sequence sequence, Parameters parameters) {
    Sequence items = ArrayItem.flatten(sequence);
    if (items.size() == 1
        && items.get(0) instanceof Node node
        && node.kind() == NodeKind.DOCUMENT) {
      return node;
    }
    String separator = parameters.get("item-separator");
    TreeBuilder out = TreeBuilder.ofSource(TreeInfo.UNKNOWN);
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      if (item instanceof FunctionItem || isAttached(item)) {
        throw new XdmError("SENR0001", item.describe() + " cannot be serialized by itself");
      }
      if (i > 0 && separator != null) {
        out.text(separator);
      }
      out.append(item);
    }
    return out.finish();
  }

  /** Whether the items can be written as XML, HTML or text. */
  public static boolean isDocumentContent(Sequence items) {
    for (Item item : items) {
      if (item instanceof FunctionItem || isAttached(item)) {
        return false;
      }
    }
    return true;
  }

  /** Whether an item is an attribute or a namespace node. */
  static boolean isAttached(Item item) {
    return item instanceof Node node
        && (node.kind() == NodeKind.ATTRIBUTE || node.kind() == NodeKind.NAMESPACE);
  }
}
