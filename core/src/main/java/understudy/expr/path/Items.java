package understudy.expr.path;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.host.TextBuffer;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.ItemSink;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.types.Coercion;

/** Ways to read an operand's value. */
public final class Items {
  private Items() {}

  /** Whether some item passes. The source is worked out no further than to that item. */
  public static boolean any(Expr source, Context context, Predicate<Item> test) {
    ItemSink untilFound = item -> !test.test(item);
    return !source.walk(context, untilFound);
  }

  public static boolean any(Sequence items, Predicate<Item> test) {
    for (int i = 0, size = items.size(); i < size; i++) {
      if (test.test(items.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** The one atomic value that a sequence atomizes to, or null if it has none. */
  public static @Nullable Atomic optionalAtomic(Sequence value, String role) {
    if (value instanceof Atomic atomic) {
      return atomic;
    }
    Sequence atoms = value.size() == 1 ? value.get(0).atomize() : value.atomize();
    if (atoms.size() > 1) {
      throw notSingle(atoms, role);
    }
    return (Atomic) atoms.first();
  }

  public static Atomic atomic(Sequence value, String role) {
    Atomic atomic = optionalAtomic(value, role);
    if (atomic == null) {
      throw notSingle(Sequence.empty(), role);
    }
    return atomic;
  }

  public static XdmError notSingle(Sequence value, String role) {
    return new XdmError(
        "XPTY0004", role + " must be a single item, but is " + Coercion.describe(value));
  }

  /** The string values of the atomized items, with a separator between them. */
  public static String join(Sequence value, String separator) {
    Sequence atoms = value.atomize();
    TextBuffer text = TextBuffer.create();
    for (int i = 0, size = atoms.size(); i < size; i++) {
      text.append(i == 0 ? "" : separator).append(atoms.get(i).stringValue());
    }
    return text.text();
  }

  public static Sequence[] evaluateAll(Expr[] operands, Context context) {
    Sequence[] values = new Sequence[operands.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = operands[i].evaluate(context);
    }
    return values;
  }
}
