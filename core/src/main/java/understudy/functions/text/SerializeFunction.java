package understudy.functions.text;

import understudy.expr.Args;
import understudy.expr.Library;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.OutputSettings;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.types.MapItem;

/** {@code fn:serialize} (F&amp;O 3.1 §14.7.3). */
public final class SerializeFunction {
  private SerializeFunction() {}

  public static void register(Library lib) {
    lib.add(
        "fn:serialize($arg as item()*, [$params as item()?]) as xs:string",
        SerializeFunction::serialize);
  }

  private static Sequence serialize(Args args) {
    OutputProperties defaults =
        new OutputProperties().set("omit-xml-declaration", "yes").set("indent", "no");
    Item given = args.count() > 1 ? args.item(1) : null;
    OutputProperties properties = given == null ? defaults : defaults.overriddenBy(read(given));
    return StringValue.of(
        Serializer.serialize(args.get(0), properties.set("byte-order-mark", "no")));
  }

  private static OutputProperties read(Item given) {
    if (given instanceof MapItem map) {
      return OutputSettings.fromMap(map);
    }
    if (given instanceof Node node
        && node.kind() == NodeKind.ELEMENT
        && node.requireName().is(OutputSettings.NAMESPACE, "serialization-parameters")) {
      return OutputSettings.fromElement(node);
    }
    throw new XdmError(
        "XPTY0004",
        "serialization parameters are a map or an output:serialization-parameters element, not "
            + given.describe());
  }
}
