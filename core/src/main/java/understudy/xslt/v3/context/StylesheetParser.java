package understudy.xslt.v3.context;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.Fail;
import understudy.expr.StaticContext;
import understudy.expr.function.UserCall;
import understudy.expr.function.UserFunction;
import understudy.expr.operator.Compatible;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.SequenceType;
import understudy.xpath.Grammar;
import understudy.xpath.v3.Calls;
import understudy.xpath.v3.Lexer;
import understudy.xpath.v3.Parser;
import understudy.xpath.v3.Unknown;
import understudy.xslt.compile.StyleElement;

/** Parses the XPath 3.1 in a stylesheet, which can call the stylesheet's functions. */
final class StylesheetParser extends Parser {
  private final Consumer<QName> onFunction;

  private StylesheetParser(Lexer lexer, StaticContext context, Consumer<QName> onFunction) {
    super(lexer, context);
    this.onFunction = onFunction;
  }

  /** {@code onFunction} sees the name of each function that is called or referred to. */
  static Grammar grammar(Consumer<QName> onFunction) {
    return (text, offset, given) -> {
      StaticContext context =
          given instanceof StyleElement element ? XsltStaticContext.of(element) : given;
      Lexer lexer = new Lexer(text, offset, context);
      Expr expr = new StylesheetParser(lexer, context, onFunction).expression();
      return new Grammar.Parsed(expr, lexer.skipSpace());
    };
  }

  @Override
  protected @Nullable UserFunction declaredFunction(QName name, int arity, int at) {
    onFunction.accept(name);
    UserFunction declared =
        context() instanceof XsltStaticContext stylesheet
            ? stylesheet.called(name, arity)
            : context() instanceof Calls.Declarations functions
                ? functions.declared(name, arity)
                : null;
    return declared == null && isMissingExtension(name) ? failing(name, arity, at) : declared;
  }

  /** The rules of XPath 1.0 convert the arguments of the stylesheet's own functions too. */
  @Override
  protected Expr noteCall(Expr call) {
    if (call instanceof UserCall user && context().isBackwardsCompatible()) {
      Expr[] arguments = user.arguments();
      for (int i = 0; i < arguments.length; i++) {
        int index = i;
        // The function may be defined only later.
        arguments[i] =
            new Compatible(
                arguments[i],
                value -> Compatible.converted(value, user.function().type().parameter(index)));
      }
    }
    return call;
  }

  /** Under the rules of XSLT 1.0, that is an error only if the call is made (§24.1.2). */
  private boolean isMissingExtension(QName name) {
    return context().isBackwardsCompatible()
        && !name.uri().equals(Uris.FN)
        && context().function(name, -1) == null;
  }

  private UserFunction failing(QName name, int arity, int at) {
    SequenceType[] parameters = new SequenceType[arity];
    Arrays.fill(parameters, SequenceType.ANY);
    XdmError error =
        in.error("XTDE1425", Unknown.function(name, arity, context()).description(), at);
    return new UserFunction(name)
        .define(new FunctionType(SequenceType.ANY, parameters), new Fail(error), arity);
  }
}
