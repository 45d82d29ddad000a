package understudy.xpath.v3;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.StaticContext;
import understudy.expr.control.Conditional;
import understudy.expr.control.For;
import understudy.expr.control.Let;
import understudy.expr.control.Quantified;
import understudy.expr.function.UserFunction;
import understudy.expr.lazy.Lazy;
import understudy.expr.optimize.LoopJoins;
import understudy.expr.sequence.Comma;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/**
 * The top of the XPath 3.1 grammar, and the state that its areas share. XQuery extends it through
 * the protected methods.
 */
public class Parser {
  protected final Lexer in;
  final PathSyntax paths;
  final PrimarySyntax primaries;
  private final OperatorSyntax operators;
  private final TypeSyntax types;
  private final FunctionSyntax functions;
  private StaticContext context;
  private Variables variables;

  // The areas only keep the reference until parsing starts.
  @SuppressWarnings({"ConstructorLeaksThis", "NullAway"})
  public Parser(Lexer in, StaticContext context) {
    this.in = in;
    this.context = context;
    this.variables = new Variables(context.slots(), null);
    this.paths = new PathSyntax(in, this);
    this.primaries = new PrimarySyntax(in, this);
    this.operators = new OperatorSyntax(in, this);
    this.types = new TypeSyntax(in, this);
    this.functions = new FunctionSyntax(in, this);
  }

  public final StaticContext context() {
    return context;
  }

  protected final void setContext(StaticContext inner) {
    context = inner;
  }

  public final Variables variables() {
    return variables;
  }

  public final void setVariables(Variables frame) {
    variables = frame;
  }

  public final TypeSyntax types() {
    return types;
  }

  public final FunctionSyntax functions() {
    return functions;
  }

  /** The production Expr: operands with commas between them. */
  public final Expr expression() {
    Expr first = single();
    if (!in.sees(",")) {
      return first;
    }
    List<Expr> operands = new ArrayList<>();
    operands.add(first);
    while (in.accept(",")) {
      operands.add(single());
    }
    return Comma.of(operands);
  }

  /** An expression between brackets, or none, which is the empty sequence. */
  public final Expr enclosed(String open, String close) {
    in.expect(open);
    Expr content = in.sees(close) ? Comma.EMPTY : expression();
    in.expect(close);
    return content;
  }

  public final Expr braced() {
    return enclosed("{", "}");
  }

  /** An expression between brackets, which cannot be left out. */
  public final Expr between(String open, String close) {
    in.expect(open);
    Expr content = expression();
    in.expect(close);
    return content;
  }

  /** The production ExprSingle. */
  public final Expr single() {
    int depth = in.descend();
    int mark = variables.mark();
    Expr expr = XmlChars.isNameStart(in.peek()) ? keywordExpression() : null;
    if (expr == null) {
      expr = operators.expression();
    }
    variables.release(mark);
    in.ascendTo(depth);
    return expr;
  }

  /** An expression that binds looser than any operator, or null. */
  protected @Nullable Expr keywordExpression() {
    if (in.acceptBefore("if", "(")) {
      Expr test = condition(between("(", ")"));
      in.expectWord("then");
      Expr then = single();
      in.expectWord("else");
      return new Conditional(test, then, single());
    }
    if (in.acceptBefore("for", "$")) {
      return forBindings();
    }
    if (in.acceptBefore("let", "$")) {
      return letBindings();
    }
    boolean isSome = in.acceptBefore("some", "$");
    return isSome || in.acceptBefore("every", "$") ? quantifier(isSome) : null;
  }

  private Expr forBindings() {
    QName name = variableName();
    in.expectWord("in");
    Expr source = single();
    int slot = variables.declare(name, For.itemShape(source));
    return new For(slot, source, moreBindings("return") ? forBindings() : single());
  }

  private Expr letBindings() {
    QName name = variableName();
    in.expect(":=");
    Expr value = Lazy.of(single());
    int slot = variables.declareLazy(name, value);
    return new Let(slot, value, moreBindings("return") ? letBindings() : single());
  }

  private Expr quantifier(boolean isSome) {
    QName name = variableName();
    Expr source = quantifierSource(name);
    int slot = variables.declare(name, For.itemShape(source));
    Expr test = moreBindings("satisfies") ? quantifier(isSome) : condition(single());
    return new Quantified(
        isSome, slot, isSome ? LoopJoins.source(source, List.of(slot), test) : source, test);
  }

  /** An expression of which only the truth counts. */
  public final Expr condition(Expr test) {
    return context.origin() instanceof Conditions host ? host.condition(test) : test;
  }

  /** What follows the variable of {@code some} or {@code every}. */
  protected Expr quantifierSource(QName variable) {
    in.expectWord("in");
    return single();
  }

  private boolean moreBindings(String lastWord) {
    if (in.accept(",")) {
      in.descend();
      return true;
    }
    in.expectWord(lastWord);
    return false;
  }

  public final QName variableName() {
    in.expect("$");
    return resolve(in.name(), "");
  }

  public final QName resolve(Name name, String defaultUri) {
    String uri = name.uri();
    if (uri == null) {
      uri = name.prefix().isEmpty() ? defaultUri : namespaceUri(name.prefix(), name.offset());
    } else if (uri.equals(Uris.XMLNS)) {
      refuse("XQST0070", "no name can be in the namespace " + uri, name.offset());
    }
    return new QName(name.prefix(), uri, name.local());
  }

  final String namespaceUri(String prefix, int at) {
    String uri = context.namespaceUri(prefix);
    if (uri == null) {
      refuse("XPST0081", "the prefix " + XdmError.quote(prefix) + " is not declared", at);
    }
    return uri == null ? prefix : uri;
  }

  /** Reports a name that means nothing. It returns only if a subclass is looking ahead. */
  public void refuse(String code, String message, int at) {
    throw in.error(code, message, at);
  }

  /** A primary expression that XPath does not have, or null. */
  protected @Nullable Expr otherPrimary() {
    return null;
  }

  /** Whether such an expression starts here with a character that starts none of XPath's. */
  protected boolean seesOtherPrimary() {
    return false;
  }

  /** The operand of {@code =>} and {@code cast as}, given the unary expression that begins it. */
  protected Expr afterUnary(Expr unary) {
    return unary;
  }

  /** Passes over the annotations of a function test. */
  protected void typeAnnotations() {}

  /** Null if the language has the namespace axis; otherwise its name. */
  protected @Nullable String languageWithoutNamespaceAxis() {
    return null;
  }

  protected String defaultFunctionNamespace() {
    return Uris.FN;
  }

  /** A function that the text itself declares, before or after this place; otherwise null. */
  protected @Nullable UserFunction declaredFunction(QName name, int arity, int at) {
    return null;
  }

  /** Takes a variable that is not in scope, and returns what stands for it. */
  protected Expr undeclaredVariable(QName name, int at) {
    return context.unresolved(
        Unknown.variable(name, variables.visibleNames(), context).at(in.locate(at)));
  }

  /** Sees each static call as it is compiled. */
  protected Expr noteCall(Expr call) {
    return call;
  }

  /** Sees each inline function as it is compiled. */
  protected void noteInlineFunction(UserFunction function, Expr body) {}
}
