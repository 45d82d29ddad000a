package understudy.xquery.run;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Depends;
import understudy.expr.Expr;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.SequenceType;

/**
 * A variable of a prolog, and any reference to it. References may be compiled before it is defined.
 */
public final class GlobalVariable implements Expr {
  /** Stands for the initial context item, which is declared much as a variable is. */
  public static final QName CONTEXT_ITEM = QName.of(".");

  /**
   * What a declaration says.
   *
   * @param slots the size of the initializer's frame
   */
  public record Declaration(
      SequenceType type,
      boolean isExternal,
      @Nullable Expr initializer,
      int slots,
      Location location) {}

  private final QName name;
  private Declaration declaration =
      new Declaration(SequenceType.ANY, true, null, 0, Location.UNKNOWN);

  public GlobalVariable(QName name) {
    this.name = name;
  }

  public void define(Declaration definition) {
    declaration = definition;
  }

  public QName name() {
    return name;
  }

  boolean hasInitializer() {
    return declaration.initializer != null;
  }

  Sequence compute(QueryRun run) {
    Sequence given = declaration.isExternal ? run.external(name) : null;
    Expr initializer = declaration.initializer;
    try {
      if (given != null) {
        return Coercion.convert(given, declaration.type, "XPTY0004", this::toString);
      }
      if (initializer != null) {
        Sequence value = initializer.evaluate(run.frame(declaration.slots));
        return Coercion.check(value, declaration.type, "XPTY0004", this::toString);
      }
      if (name.equals(CONTEXT_ITEM)) {
        return Sequence.empty();
      }
      throw new XdmError("XPDY0002", this + " is external, and was given no value");
    } catch (XdmError error) {
      throw error.at(declaration.location);
    }
  }

  @Override
  public Sequence evaluate(Context context) {
    return QueryRun.of(context).valueOf(this);
  }

  @Override
  public int dependencies() {
    return Depends.NOTHING;
  }

  @Override
  public String toString() {
    return name.equals(CONTEXT_ITEM) ? "the context item" : "the variable $" + name;
  }
}
