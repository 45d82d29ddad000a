package understudy.exslt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.tree.TreeBuilder;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Bindings;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Routine;
import understudy.xslt.run.Transformation;
import understudy.xslt.run.Work;

/** {@code func:function} and {@code func:result}. */
final class UserFunctions {
  private static final String URI = "http://exslt.org/functions";

  /** The key, among the ambient values, of the running function's {@link Outcome}. */
  private static final Object OUTCOME = new Object();

  private UserFunctions() {}

  private static final class Outcome {
    @Nullable Sequence value;
  }

  static void register(Vocabulary vocabulary) {
    vocabulary.declaration(new QName("func", URI, "function"), UserFunctions::declare);
    vocabulary.instruction(new QName("func", URI, "result"), UserFunctions::compileResult);
  }

  /** An extension element's own attributes have no prefix, just as those of XSLT's elements. */
  private static void adoptAttribute(StyleElement element, String name) {
    String value = element.node().attributeValue(QName.of(name));
    if (value != null) {
      element.setAttribute(name, value);
    }
  }

  private static void declare(StyleElement element) {
    adoptAttribute(element, "name");
    QName name = element.qName("name");
    if (name.uri().isEmpty()) {
      throw element.error("XTSE0740", "the name of the function " + name + " needs a prefix");
    }
    List<QName> parameters = new ArrayList<>();
    element.children("param").forEach(parameter -> parameters.add(parameter.qName("name")));
    Routine body = new Routine();
    String signature =
        name.lexical() + "(" + "[$argument as item()*],".repeat(parameters.size()) + ") as item()*";
    // Declarations arrive by rising precedence.
    element
        .compiler()
        .components()
        .functions
        .put(
            name,
            List.of(
                Definition.inlined(
                    signature,
                    (arguments, site) ->
                        new Call(name, parameters, body, arguments, site.location()))));
    element.compiler().define(() -> body.define(element.body(), element.slots()));
  }

  private static void compileResult(StyleElement element, BlockBuilder block) {
    StyleElement holder = element.parent();
    while (holder != null
        && !holder.name().uri().equals(URI)
        && !holder.is("variable")
        && !holder.is("param")) {
      holder = holder.parent();
    }
    if (holder == null || !holder.name().is(URI, "function")) {
      throw element.error(
          "XTSE0010",
          "func:result must be in a func:function, and outside its variables and other results");
    }
    adoptAttribute(element, "select");
    block.add(element, new Result(element.dialect().constructors().value(element, block)));
  }

  private record Call(
      QName name, List<QName> parameters, Routine body, Expr[] arguments, Location site)
      implements Expr {
    @Override
    public Sequence evaluate(Context context) {
      Outcome outcome = new Outcome();
      TreeBuilder stray = Transformation.of(context).newDocument(TreeInfo.UNKNOWN);
      Work.complete(
          start(
              context, Bindings.rebind(Activation.of(context).ambient(), OUTCOME, outcome), stray));
      if (stray.finish().firstChild() != null) {
        throw new XdmError("XTDE1480", name.lexical() + "() writes nodes outside its func:result");
      }
      return outcome.value == null ? StringValue.EMPTY : outcome.value;
    }

    @Nullable Work start(Context context, @Nullable Bindings ambient, Receiver out) {
      Bindings values = null;
      for (int i = 0; i < arguments.length; i++) {
        values = new Bindings(parameters.get(i), arguments[i].evaluate(context), values);
      }
      return body.invoke(context, Activation.of(context).call(site, values, ambient), out);
    }
  }

  private record Result(Expr value) implements Instruction {
    @Override
    public @Nullable Work run(Context context, Receiver out) {
      Bindings ambient = Activation.of(context).ambient();
      Outcome outcome = Objects.requireNonNull(Bindings.find(ambient, OUTCOME));
      if (outcome.value != null) {
        throw new XdmError("XTDE1480", "a function cannot have a second func:result");
      }
      if (value instanceof Call call) {
        // The callee gives the result in our place, so a loop by recursion needs no stack.
        return call.start(context, ambient, out);
      }
      outcome.value = value.evaluate(context);
      return null;
    }
  }
}
