package understudy.xdm.atomic;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.XdmError;

/** A duration of any of the three types: months and seconds, which never differ in sign. */
public final class DurationValue extends Atomic {
  private static final String UNITS = "YMDHMS";
  private static final int FIRST_DAY_UNIT = 2;
  private static final int FIRST_TIME_UNIT = 3;

  /** Each unit in months, or in seconds. */
  private static final int[] LENGTHS = {12, 1, 86400, 3600, 60, 1};

  private static final BigDecimal MOST_SECONDS = new BigDecimal("1e24");

  private final AtomicType type;
  private final int months;
  private final BigDecimal seconds;

  private DurationValue(AtomicType type, BigDecimal months, BigDecimal seconds) {
    if (months.abs().toBigInteger().bitLength() >= Integer.SIZE
        || seconds.abs().compareTo(MOST_SECONDS) > 0) {
      throw new XdmError("FODT0002", "the duration is too long");
    }
    this.type = type;
    this.months = months.intValue();
    this.seconds = seconds;
  }

  /** The months are a whole number. */
  public static DurationValue ofMonths(BigDecimal months) {
    return new DurationValue(AtomicType.YEAR_MONTH_DURATION, months, BigDecimal.ZERO);
  }

  public static DurationValue ofSeconds(BigDecimal seconds) {
    return new DurationValue(AtomicType.DAY_TIME_DURATION, BigDecimal.ZERO, seconds);
  }

  static @Nullable DurationValue parse(String text, AtomicType type) {
    Scanner in = new Scanner(text);
    BigDecimal sign = new BigDecimal(in.accept('-') ? -1 : 1);
    in.expect('P');
    BigDecimal[] totals = {BigDecimal.ZERO, BigDecimal.ZERO};
    int first = type == AtomicType.DAY_TIME_DURATION ? FIRST_DAY_UNIT : 0;
    int end = type == AtomicType.YEAR_MONTH_DURATION ? FIRST_DAY_UNIT : UNITS.length();
    for (int unit = first; unit < end && (unit != FIRST_TIME_UNIT || in.accept('T')); unit++) {
      int start = in.offset();
      String digits = in.digits();
      BigDecimal fraction = unit == UNITS.length() - 1 ? in.fraction() : BigDecimal.ZERO;
      if (!digits.isEmpty() && in.accept(UNITS.charAt(unit))) {
        int part = unit < FIRST_DAY_UNIT ? 0 : 1;
        totals[part] =
            totals[part].add(
                new BigDecimal(digits).add(fraction).multiply(new BigDecimal(LENGTHS[unit])));
      } else {
        in.moveTo(start);
      }
    }
    return in.succeeded() && !text.endsWith("P") && !text.endsWith("T")
        ? new DurationValue(type, totals[0].multiply(sign), totals[1].multiply(sign))
        : null;
  }

  /** This duration as another type, without the parts that that type lacks. */
  DurationValue as(AtomicType other) {
    return new DurationValue(
        other,
        new BigDecimal(other == AtomicType.DAY_TIME_DURATION ? 0 : months),
        other == AtomicType.YEAR_MONTH_DURATION ? BigDecimal.ZERO : seconds);
  }

  public int months() {
    return months;
  }

  public BigDecimal seconds() {
    return seconds;
  }

  /** The years (0), months, days, hours, minutes or seconds (5) of the canonical form. */
  public BigDecimal component(int unit) {
    BigDecimal rest = unit < FIRST_DAY_UNIT ? new BigDecimal(months) : seconds;
    if (unit != 0 && unit != FIRST_DAY_UNIT) {
      rest = NumericArithmetic.remainder(rest, new BigDecimal(LENGTHS[unit - 1]));
    }
    return LENGTHS[unit] == 1
        ? rest
        : NumericArithmetic.quotient(rest, new BigDecimal(LENGTHS[unit]));
  }

  @Override
  public AtomicType type() {
    return type;
  }

  @Override
  public String stringValue() {
    String date = fields(0, FIRST_TIME_UNIT);
    String time = fields(FIRST_TIME_UNIT, UNITS.length());
    if (date.isEmpty() && time.isEmpty()) {
      return type == AtomicType.YEAR_MONTH_DURATION ? "P0M" : "PT0S";
    }
    return (months < 0 || seconds.signum() < 0 ? "-P" : "P")
        + date
        + (time.isEmpty() ? "" : "T" + time);
  }

  private String fields(int first, int end) {
    String text = "";
    for (int unit = first; unit < end; unit++) {
      BigDecimal amount = component(unit).abs();
      text += amount.signum() == 0 ? "" : DecimalValue.plain(amount) + UNITS.charAt(unit);
    }
    return text;
  }
}
