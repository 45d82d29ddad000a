package understudy.xdm.atomic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import understudy.xdm.AtomicType;
import understudy.xdm.Numeric;

/** Holds the quick way with decimals against the slow one. */
class SmallDecimalsTest {
  private final Random random = new Random(1);

  /** Up to 16 digits, with many of those that make carries and ties. */
  private String numeral() {
    StringBuilder digits = new StringBuilder();
    random
        .ints(1 + random.nextInt(random.nextBoolean() ? 4 : 16), 0, 14)
        .forEach(i -> digits.append("01234567890599".charAt(i)));
    return (random.nextBoolean() ? "-" : "")
        + digits.insert(random.nextInt(digits.length() + 1), '.');
  }

  private static Numeric quick(String numeral) {
    return (Numeric) Casts.parse(numeral, AtomicType.DECIMAL);
  }

  private static Numeric slow(String numeral) {
    return DecimalValue.of(new BigDecimal(numeral));
  }

  private static void assertSame(Numeric expected, Numeric actual, String what) {
    assertEquals(
        List.of(expected.type(), expected.stringValue(), expected.doubleValue()),
        List.of(actual.type(), actual.stringValue(), actual.doubleValue()),
        what);
  }

  @Test
  void arithmeticAndComparisonAgree() {
    for (int i = 0; i < 20_000; i++) {
      String a = numeral();
      String b = numeral();
      assertEquals(
          Comparer.compareNumbers(slow(a), slow(b)),
          Comparer.compareNumbers(quick(a), quick(b)),
          a + " and " + b);
      for (Operation operation : slow(b).isTrue() ? Operation.values() : new Operation[0]) {
        assertSame(
            operation.apply(slow(a), slow(b)),
            operation.apply(quick(a), quick(b)),
            a + " " + operation + " " + b);
      }
    }
  }

  @Test
  void roundingAgrees() {
    for (int i = 0; i < 20_000; i++) {
      String a = numeral();
      int places = random.nextInt(8) - 1;
      for (Rounding rounding : Rounding.values()) {
        assertSame(
            rounding.apply(slow(a), places),
            rounding.apply(quick(a), places),
            a + " " + rounding + " " + places);
      }
    }
  }
}
