package understudy.serialize.w3c;

import org.jspecify.annotations.Nullable;
import understudy.host.NumberHost;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Digits;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.atomic.Rounding;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.MapItem;

/** The adaptive output method (§10), which can write anything, much as XPath would. */
record AdaptiveWriter(Parameters parameters, Characters out) {
  void write(Sequence items) {
    join(items, parameters.properties().get("item-separator", "\n"));
  }

  private void join(Sequence items, String separator) {
    for (int i = 0; i < items.size(); i++) {
      out.markup(i > 0 ? separator : "");
      item(items.get(i));
    }
  }

  private void nested(Sequence items) {
    out.markup(items.size() == 1 ? "" : "(");
    join(items, ",");
    out.markup(items.size() == 1 ? "" : ")");
  }

  private void item(Item item) {
    if (item instanceof Atomic value) {
      out.mapped(atomic(value), Characters.UNESCAPED);
    } else if (item instanceof Node node) {
      node(node);
    } else if (item instanceof MapItem map) {
      out.markup("map{");
      for (int i = 0; i < map.count(); i++) {
        out.markup(i > 0 ? "," : "");
        item(map.entries().get(i).key());
        out.markup(":");
        nested(map.entries().get(i).value());
      }
      out.markup("}");
    } else if (item instanceof ArrayItem array) {
      out.markup("[");
      for (int i = 0; i < array.count(); i++) {
        out.markup(i > 0 ? "," : "");
        nested(array.member(i));
      }
      out.markup("]");
    } else {
      FunctionItem function = (FunctionItem) item;
      out.plain(functionName(function.name()) + "#" + function.arity());
    }
  }

  private void node(Node node) {
    if (!Serializer.isAttached(node)) {
      String omits = parameters.get("omit-xml-declaration", "yes");
      out.markup(markupOf(node, parameters.with("omit-xml-declaration", omits)));
      return;
    }
    QName name = node.name();
    String written =
        name == null
            ? "xmlns"
            : (node.kind() == NodeKind.NAMESPACE ? "xmlns:" : "") + name.lexical();
    out.plain(written)
        .markup("=\"")
        .mapped(node.stringValue(), XmlWriter::inAttribute)
        .markup("\"");
  }

  /** This method is meant never to fail, so it shows an error in a node's place. */
  private static String markupOf(Node node, Parameters asXml) {
    try {
      return Serializer.write(node, "xml", asXml);
    } catch (XdmError error) {
      if (!error.hasCode("SERE0008")) {
        throw error;
      }
      return "(" + error.getMessage() + ")";
    }
  }

  private static String functionName(@Nullable QName name) {
    if (name == null) {
      return "(anonymous-function)";
    }
    return switch (name.uri()) {
      case Uris.FN -> "fn:" + name.local();
      case Uris.XS -> "xs:" + name.local();
      case Uris.MATH, Uris.MAP, Uris.ARRAY ->
          name.uri().substring(Uris.FN.length() + 1) + ":" + name.local();
      default -> expanded(name);
    };
  }

  private static String expanded(QName name) {
    return "Q{" + name.uri() + "}" + name.local();
  }

  private static String atomic(Atomic value) {
    String text = value.stringValue();
    if (value instanceof StringValue) {
      return "\"" + text.replace("\"", "\"\"") + "\"";
    }
    if (value instanceof QNameValue name) {
      return expanded(name.name());
    }
    if (value instanceof DoubleValue number) {
      return Double.isFinite(number.doubleValue()) ? scientific(number) : text;
    }
    AtomicType type = value.type().primitive();
    return type == AtomicType.BOOLEAN
        ? text + "()"
        : type == AtomicType.DECIMAL ? text : type + "(\"" + text + "\")";
  }

  private static String scientific(DoubleValue number) {
    Digits digits = Digits.of(Math.abs(number.doubleValue()), NumberHost.SHORTEST);
    return (Rounding.isNegative(number) ? "-" : "")
        + digits.mantissa()
        + (digits.digits().length() == 1 ? ".0e" : "e")
        + digits.exponent();
  }
}
