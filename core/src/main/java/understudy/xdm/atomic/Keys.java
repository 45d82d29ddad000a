package understudy.xdm.atomic;

import understudy.xdm.Atomic;
import understudy.xdm.Numeric;

/**
 * The equality of map keys, which no context affects and which is transitive (F&amp;O 3.1 §17.1.1).
 */
public final class Keys {
  private static final Comparer PLAIN = new Comparer(Collation.CODEPOINT, 0);

  private Keys() {}

  public static int hash(Atomic key) {
    return PLAIN.hash(key);
  }

  public static boolean same(Atomic a, Atomic b) {
    if (!PLAIN.same(a, b)) {
      return false;
    }
    if (a instanceof Numeric x && b instanceof Numeric y && a.type() != b.type()) {
      return Double.isFinite(x.doubleValue()) && Double.isFinite(y.doubleValue())
          ? DecimalValue.exact(x).compareTo(DecimalValue.exact(y)) == 0
          : a.stringValue().equals(b.stringValue());
    }
    return !(a instanceof DateTimeValue x && b instanceof DateTimeValue y)
        || x.hasTimezone() == y.hasTimezone();
  }
}
