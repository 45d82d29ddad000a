package understudy.xpath.v3;

import java.util.function.Supplier;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.expr.Environment;
import understudy.expr.Expr;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.Resources;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;

/** Evaluates expressions for tests, against a small document. */
public final class Evaluation {
  private static final String XML =
      "<r xmlns:n='urn:n'><a i='1'><b>2</b><b>3</b></a><a i='2'><n:b>x</n:b></a></r>";

  private Evaluation() {}

  public static Node document() {
    return XmlParser.parse(XML, "");
  }

  public static Environment environment() {
    Environment environment =
        new Environment(Conversions.XPATH_1, Resources.NONE, Limits.DEFAULT, message -> {});
    environment.setClock(1_700_000_000_000.0, 60);
    return environment;
  }

  static Sequence evaluate(String xpath, StandardContext context) {
    Expr expr = XPath3.GRAMMAR.parse(xpath, context);
    return expr.evaluate(
        Context.of(environment(), context.slots().count(), null).focus(document(), 1, 1));
  }

  /** A value in the adaptive output method, with a space between items; or the code of an error. */
  public static String shown(Supplier<Sequence> evaluation) {
    try {
      return Serializer.serialize(
          evaluation.get(),
          new OutputProperties().set("method", "adaptive").set("item-separator", " "));
    } catch (XdmError error) {
      return error.codeName();
    }
  }
}
