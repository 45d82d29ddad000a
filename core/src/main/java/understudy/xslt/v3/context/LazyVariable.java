package understudy.xslt.v3.context;

import java.util.HashMap;
import java.util.Map;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.type.Typed;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.Whitespace;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StateKey;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;

/**
 * A reference to a local variable that is evaluated when it is first read. Real stylesheets declare
 * variables that would fail, or take long, on the branches that do not use them.
 */
public record LazyVariable(int slot, Shape shape) implements Expr {
  private static final String KEYWORD = "function";
  private static final StateKey<Map<StyleElement, Boolean>> ALLOWED = new StateKey<>(HashMap::new);

  /** What the variable's slot holds until then. */
  private static final class Deferred extends Sequence {
    private final Expr value;
    private final Context context;

    Deferred(Expr value, Context context) {
      this.value = value;
      this.context = context;
    }

    @Override
    public int size() {
      return value.evaluate(context).size();
    }

    @Override
    public Item get(int index) {
      return value.evaluate(context).get(index);
    }
  }

  /** Compiles a local {@code xsl:variable}. */
  public static void declare(StyleElement element, BlockBuilder block) {
    Expr value = element.dialect().constructors().value(element, block);
    Expr bare = value instanceof Typed typed ? typed.operand() : value;
    if (bare instanceof Literal
        || bare instanceof LocalVariable
        || holdsRecursion(element)
        || !isAllowedIn(element.declaration())) {
      block.declare(element.qName("name"), block.store(element, value), value.shape());
    } else {
      int slot = block.store(element, context -> new Deferred(value, context.copy()));
      block.declare(element.qName("name"), new LazyVariable(slot, value.shape()));
    }
  }

  /**
   * A function's call of itself, behind a test. Put off, it would be made from deep within the
   * expression that reads it, and each level would take several times the stack.
   */
  private static boolean holdsRecursion(StyleElement variable) {
    StyleElement function = variable.declaration();
    return function.is("function")
        && variable.parent() != function
        && variable.attribute("select", "").contains(function.attribute("name", "") + "(");
  }

  private static boolean isAllowedIn(StyleElement declaration) {
    Map<StyleElement, Boolean> known = declaration.compiler().state(ALLOWED);
    return known.computeIfAbsent(declaration, element -> !needsValuesAtOnce(element));
  }

  /**
   * {@code xsl:try} must not catch an outer variable's error, and a closure copies what it uses.
   */
  private static boolean needsValuesAtOnce(StyleNode node) {
    if (!(node instanceof StyleElement element)) {
      return mayMakeClosure(((StyleNode.StyleText) node).text());
    }
    boolean needs = element.is("try");
    for (Node attribute : element.attributeNodes()) {
      needs |=
          mayMakeClosure(attribute.stringValue())
              || attribute.requireName().local().startsWith("_");
    }
    for (StyleNode child : element.content()) {
      needs = needs || needsValuesAtOnce(child);
    }
    return needs;
  }

  private static boolean mayMakeClosure(String text) {
    for (int at = text.indexOf(KEYWORD); at >= 0; at = text.indexOf(KEYWORD, at + 1)) {
      if (text.startsWith("(", Whitespace.skip(text, at + KEYWORD.length()))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Sequence evaluate(Context context) {
    Sequence value = context.local(slot);
    if (value instanceof Deferred deferred) {
      value = deferred.value.evaluate(deferred.context);
      context.bind(slot, value);
    }
    return value;
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {new LocalVariable(slot, shape)};
  }

  @Override
  public int dependencies() {
    return Depends.LOCALS;
  }
}
