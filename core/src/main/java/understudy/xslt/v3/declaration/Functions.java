package understudy.xslt.v3.declaration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Fail;
import understudy.expr.Memo;
import understudy.expr.lazy.Lazy;
import understudy.expr.stepwise.Plans;
import understudy.expr.stepwise.StepPlan;
import understudy.expr.stepwise.Stepwise;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.Sequence;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.SequenceType;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.v3.context.Constructed;
import understudy.xslt.v3.context.StylesheetFunction;
import understudy.xslt.v3.context.XsltStaticContext;

/** {@code xsl:function}. */
public final class Functions {
  private static final List<String> STREAMABILITIES =
      Whitespace.tokens(
          "unclassified absorbing inspection filter shallow-descent deep-descent ascent");

  private Functions() {}

  public static void declare(StyleElement element) {
    StylesheetFunction.Key key = StylesheetFunction.keyOf(element);
    if (key.name().uri().isEmpty()) {
      throw element.error("XTSE0740", "the name of the function " + key.name() + " needs a prefix");
    }
    boolean overrides = element.flag("override-extension-function", element.flag("override", true));
    if (overrides != element.flag("override", overrides)) {
      throw element.error("XTSE0020", "override and override-extension-function disagree");
    }
    String streamability = element.attribute("streamability", "unclassified");
    if (!STREAMABILITIES.contains(streamability)
        && element.expandName(streamability).uri().isEmpty()) {
      throw element.error("XTSE0020", "there is no streamability " + XdmError.quote(streamability));
    }
    if (key.arity() == 0 && !streamability.equals("unclassified")) {
      throw element.error("XTSE3155", "a function without parameters has no streamability");
    }
    if (overrides || element.compiler().externalFunction(key.name(), key.arity()) == null) {
      StylesheetFunction function = new StylesheetFunction(key);
      Components.declare(
          StylesheetFunction.table(element.compiler()), key, element, function, "XTSE0770");
      define(element, function);
    }
  }

  public static void define(StyleElement element, StylesheetFunction function) {
    element
        .compiler()
        .define(
            () -> {
              BlockBuilder body = new BlockBuilder(element.scope());
              List<SequenceType> types = new ArrayList<>();
              for (StyleElement parameter : element.children("param")) {
                check(parameter);
                types.add(XsltStaticContext.typeOf(parameter));
                body.declare(
                    parameter.qName("name"),
                    Lazy.parameter(
                        element.slots().allocate(), types.get(types.size() - 1).shape()));
              }
              Expr code =
                  Abstracts.isAbstract(element)
                      ? new Fail(Abstracts.error(element))
                      : Constructed.of(body.addContent(element).build(), element);
              boolean remembers =
                  element.flag("cache", false)
                      || !(element.flag("new-each-time", true)
                          || element.attribute("new-each-time", "").equals("maybe"));
              FunctionType type =
                  new FunctionType(
                      XsltStaticContext.typeOf(element), types.toArray(new SequenceType[0]));
              function.define(
                  type,
                  remembers ? new Remembered(code, types.size()) : code,
                  element.slots().count());
            });
  }

  private static void check(StyleElement parameter) {
    if (parameter.attribute("select") != null || !parameter.content().isEmpty()) {
      throw parameter.error("XTSE0760", "a function's parameter cannot have a default value");
    }
    if (!parameter.flag("required", true) || parameter.flag("tunnel", false)) {
      throw parameter.error(
          "XTSE0020", "a function's parameter is always required, and cannot tunnel");
    }
  }

  /** A body that is run just once for each list of arguments. */
  private static final class Remembered implements Stepwise {
    private final Expr body;
    private final int arity;
    private final Memo<Map<List<Object>, Sequence>> byArguments = Memo.table();

    Remembered(Expr body, int arity) {
      this.body = body;
      this.arity = arity;
    }

    private List<Object> key(Context frame) {
      List<Object> key = new ArrayList<>();
      for (int slot = 0; slot < arity; slot++) {
        key.add(frame.local(slot).size());
        for (Item item : frame.local(slot)) {
          String uri = item instanceof QNameValue name ? name.name().uri() : "";
          key.add(
              item instanceof Atomic value
                  ? Arrays.asList(value.type(), uri, value.stringValue())
                  : item);
        }
      }
      return key;
    }

    @Override
    public Sequence evaluate(Context frame) {
      List<Object> key = key(frame);
      Map<List<Object>, Sequence> results = frame.environment().memo(byArguments);
      Sequence result = results.get(key);
      if (result == null) {
        result = body.evaluate(frame);
        results.put(key, result);
      }
      return result;
    }

    @Override
    public StepPlan plan(boolean isFirstEnough) {
      StepPlan plan = Plans.of(body);
      return (frame, machine) -> {
        List<Object> key = key(frame);
        Map<List<Object>, Sequence> results = frame.environment().memo(byArguments);
        Sequence known = results.get(key);
        if (known != null) {
          machine.give(known);
        } else {
          machine.evaluate(
              plan,
              frame,
              result -> {
                results.put(key, result);
                machine.give(result);
              });
        }
      };
    }
  }
}
