package understudy.xquery.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.Slots;
import understudy.expr.function.FunctionExpr;
import understudy.expr.function.UserCall;
import understudy.expr.function.UserFunction;
import understudy.expr.sequence.Comma;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.types.SequenceType;
import understudy.xpath.v3.Parser;
import understudy.xpath.v3.Unknown;
import understudy.xpath.v3.Variables;
import understudy.xquery.run.GlobalVariable;
import understudy.xquery.update.Put;

/** Extends XPath's grammar with the expressions of XQuery and XQuery Update. */
final class QueryParser extends Parser {
  final QueryLexer lexer;
  final Prolog prolog;
  final Linker linker;

  /** The global variable whose initializer is being read, and which is not in scope there. */
  @Nullable QName initializing;

  private ModuleContext context;
  private boolean isSkimming;
  private boolean isSimpleFunction;

  private QueryParser(QueryLexer lexer, ModuleContext context, Prolog prolog) {
    super(lexer, context);
    this.lexer = lexer;
    this.context = context;
    this.prolog = prolog;
    this.linker = prolog.linker;
  }

  static QueryParser of(String text, Prolog prolog) {
    ModuleContext context = new ModuleContext(prolog);
    return new QueryParser(new QueryLexer(text, context), context, prolog);
  }

  ModuleContext moduleContext() {
    return context;
  }

  void enter(ModuleContext other) {
    context = other;
    setContext(other);
  }

  /** Starts the frame of a declaration, or of the query's body. */
  Slots newFrame() {
    setVariables(new Variables(new Slots(), null));
    return variables().slots();
  }

  boolean isSkimming() {
    return isSkimming;
  }

  /**
   * Reads text only to find where it ends. The namespaces of a start tag apply to its earlier
   * attributes too, so the names in those mean nothing until all of it has been seen.
   */
  void skim(Runnable reading) {
    boolean before = isSkimming;
    Variables frame = variables();
    isSkimming = true;
    newFrame();
    reading.run();
    setVariables(frame);
    isSkimming = before;
  }

  @Override
  public void refuse(String code, String message, int at) {
    if (!isSkimming) {
      super.refuse(code, message, at);
    }
  }

  @Override
  protected @Nullable Expr keywordExpression() {
    Expr expr = new FlworSyntax(this).flwor();
    expr = expr != null ? expr : new ControlSyntax(this).control();
    expr = expr != null ? expr : new UpdateSyntax(this).update();
    return expr != null ? expr : super.keywordExpression();
  }

  @Override
  protected Expr quantifierSource(QName variable) {
    SequenceType type = types().declaration();
    return FlworSyntax.eachChecked(super.quantifierSource(variable), type, variable, here());
  }

  @Override
  protected @Nullable Expr otherPrimary() {
    if (in.peek() == '<') {
      return new DirectSyntax(this).constructor();
    }
    if (in.peek() == '%') {
      return annotatedFunction();
    }
    Expr expr = new ComputedSyntax(this).constructor();
    return expr != null ? expr : new ControlSyntax(this).enclosing();
  }

  @Override
  protected boolean seesOtherPrimary() {
    return in.sees("%") || in.sees("``[") || (in.sees("<") && !in.sees("<<") && !in.sees("<="));
  }

  private Expr annotatedFunction() {
    int start = in.skipSpace();
    Annotations annotations = Annotations.read(this);
    if (annotations.visibilities() > 0) {
      throw in.error("XQST0125", "an inline function is neither public nor private", start);
    }
    in.expectWord("function");
    boolean before = isSimpleFunction;
    isSimpleFunction = annotations.has("simple");
    FunctionExpr function = functions().inline();
    isSimpleFunction = before;
    if (annotations.has("updating")) {
      function.function().markUpdating();
    }
    return function;
  }

  @Override
  protected void noteInlineFunction(UserFunction function, Expr body) {
    if (!isSkimming && !isSimpleFunction) {
      linker.categories.infer(function, body);
      allowUpdates(body, false);
    }
  }

  @Override
  protected Expr afterUnary(Expr unary) {
    return new UpdateSyntax(this).transformWith(unary);
  }

  @Override
  protected void typeAnnotations() {
    int start = in.skipSpace();
    Annotations.read(this);
    if (in.skipSpace() > start && !in.sees("function")) {
      throw in.unexpected("'function'");
    }
  }

  @Override
  protected String languageWithoutNamespaceAxis() {
    return "XQuery";
  }

  @Override
  protected String defaultFunctionNamespace() {
    return prolog.functionNamespace;
  }

  @Override
  protected @Nullable UserFunction declaredFunction(QName name, int arity, int at) {
    FunctionName key = new FunctionName(name, arity);
    if (isSkimming) {
      return new UserFunction(name);
    }
    if (linker.functions.visible(key, prolog) == null && context.function(name, arity) != null) {
      return null;
    }
    ModuleContext staticContext = context;
    linker.later(
        () -> {
          if (linker.functions.visible(key, prolog) == null) {
            throw Unknown.function(name, arity, staticContext).at(in.locate(at));
          }
        });
    return linker.functions.get(key);
  }

  @Override
  protected Expr undeclaredVariable(QName name, int at) {
    if (isSkimming) {
      return Comma.EMPTY;
    }
    if (name.equals(initializing)) {
      throw in.error(
          "XPST0008", "the variable $" + name + " is not in scope in its own declaration", at);
    }
    GlobalVariable variable = linker.variables.get(name);
    List<QName> locals = variables().visibleNames();
    linker.later(
        () -> {
          if (linker.variables.visible(name, prolog) == null) {
            Expr ofHost = linker.variables.isDeclared(name) ? null : linker.host.variable(name);
            if (ofHost == null) {
              throw Unknown.variable(name, locals, context).at(in.locate(at));
            }
            variable.define(
                new GlobalVariable.Declaration(SequenceType.ANY, true, ofHost, 0, in.locate(at)));
          }
        });
    return variable;
  }

  @Override
  protected Expr noteCall(Expr call) {
    return call instanceof UserCall || Categories.calls(call, Put.NAME) ? noteUpdate(call) : call;
  }

  Expr noteUpdate(Expr expr) {
    if (!isSkimming) {
      linker.categories.note(expr);
    }
    return expr;
  }

  /** Marks an expression as standing where updates are taken. */
  Expr allowUpdates(Expr expr, boolean mustUpdate) {
    if (!isSkimming) {
      linker.categories.allow(expr, mustUpdate, prolog, here());
    }
    return expr;
  }

  Location here() {
    return in.locate(in.offset());
  }
}
