package understudy.xquery.construct;

import java.util.function.Function;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.path.Items;
import understudy.expr.stepwise.Machine;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.Casts;

/** What each kind of constructor writes. */
public final class NodeEvents {
  private NodeEvents() {}

  public static Content element(
      Function<Context, QName> name, Namespaces declared, Content content, Construction rules) {
    return new Content() {
      private void open(Context context, Receiver out) {
        out.startElement(name.apply(context), declared);
        if (!rules.inherits()) {
          out.withholdNamespaces();
        }
      }

      @Override
      public void write(Context context, Receiver out) {
        open(context, out);
        content.write(context, out);
        out.endElement();
      }

      @Override
      public void start(Context context, Receiver out, Machine machine) {
        open(context, out);
        machine.await(
            nothing -> {
              out.endElement();
              machine.give(nothing);
            });
        content.start(context, out, machine);
      }
    };
  }

  public static Content attribute(Function<Context, QName> name, Joined value) {
    return (context, out) -> {
      QName actual = name.apply(context);
      String text = value.text(context);
      out.attribute(actual, actual.is(Uris.XML, "id") ? Whitespace.collapse(text) : text);
    };
  }

  public static Content text(Expr value) {
    return (context, out) -> {
      Sequence atoms = value.evaluate(context).atomize();
      if (!atoms.isEmpty()) {
        out.text(Items.join(atoms, " "));
      }
    };
  }

  public static Content comment(Expr value) {
    return (context, out) -> out.comment(checkedComment(Items.join(value.evaluate(context), " ")));
  }

  public static String checkedComment(String text) {
    if (text.contains("--") || text.endsWith("-")) {
      throw new XdmError("XQDY0072", "a comment cannot hold '--', or end with '-'");
    }
    return text;
  }

  public static Content instruction(Function<Context, QName> name, Expr value) {
    return (context, out) ->
        out.processingInstruction(
            name.apply(context).local(), checkedData(Items.join(value.evaluate(context), " ")));
  }

  public static String checkedData(String text) {
    if (text.contains("?>")) {
      throw new XdmError("XQDY0026", "a processing instruction cannot hold '?>'");
    }
    return text.substring(Whitespace.skip(text, 0));
  }

  public static Content namespace(Expr prefixExpr, Expr uriExpr) {
    return (context, out) -> {
      Atomic given = Items.optionalAtomic(prefixExpr.evaluate(context), "a prefix");
      String prefix = given == null ? "" : NodeNames.text(given);
      if (!prefix.isEmpty() && !XmlChars.isNcName(prefix)) {
        throw new XdmError("XQDY0074", XdmError.quote(prefix) + " is not a prefix");
      }
      Atomic value = Items.optionalAtomic(uriExpr.evaluate(context), "a namespace");
      String uri = value == null ? "" : Casts.cast(value, AtomicType.ANY_URI).stringValue();
      if (uri.isEmpty() || isReserved(prefix, uri)) {
        throw new XdmError(
            "XQDY0101",
            "the prefix " + XdmError.quote(prefix) + " cannot stand for " + XdmError.quote(uri));
      }
      out.namespace(prefix, uri);
    };
  }

  /** Whether a binding goes against those that XML fixes. */
  public static boolean isReserved(String prefix, String uri) {
    return prefix.equals("xmlns")
        || uri.equals(Uris.XMLNS)
        || prefix.equals("xml") != uri.equals(Uris.XML);
  }
}
