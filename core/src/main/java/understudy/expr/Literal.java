package understudy.expr;

import org.jspecify.annotations.Nullable;
import understudy.xdm.BooleanValue;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/**
 * A value known at compile time.
 *
 * @param text the value, if it is a string
 */
public record Literal(Sequence value, @Nullable String text) implements Expr {
  public Literal(Sequence value) {
    this(value, value instanceof StringValue string ? string.stringValue() : null);
  }

  public static Literal of(String text) {
    return new Literal(StringValue.of(text), text);
  }

  /** The text of an expression that is a string literal; otherwise null. */
  public static @Nullable String textOf(@Nullable Expr expr) {
    return expr instanceof Literal literal ? literal.text : null;
  }

  @Override
  public Sequence evaluate(Context context) {
    return value;
  }

  @Override
  public String asString(Context context) {
    return text != null ? text : context.conversions().string(value.first());
  }

  @Override
  public double asNumber(Context context) {
    return value instanceof Numeric number
        ? number.doubleValue()
        : context.conversions().number(value.first());
  }

  @Override
  public Shape shape() {
    if (value instanceof Numeric) {
      return Shape.NUMBER;
    }
    return value instanceof StringValue
        ? Shape.STRING
        : value instanceof BooleanValue ? Shape.BOOLEAN : Shape.ANY;
  }

  @Override
  public int dependencies() {
    return Depends.NOTHING;
  }
}
