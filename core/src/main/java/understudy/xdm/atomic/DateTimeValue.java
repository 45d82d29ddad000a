package understudy.xdm.atomic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.CivilDate;

/**
 * A date, a time, both, or part of a date. What the type lacks is taken from 1972-12-31T00:00:00,
 * as comparisons need it (F&amp;O 3.1 §9.4).
 */
public final class DateTimeValue extends Atomic {
  public static final int NO_TIMEZONE = Integer.MIN_VALUE;

  static final int DAY = CivilDate.SECONDS_PER_DAY;
  static final CivilDate REFERENCE = new CivilDate(1972, 12, 31);

  private final AtomicType type;
  private final CivilDate date;
  private final int secondOfDay;
  private final BigDecimal fraction;
  private final int timezone;

  /** Parts that the type lacks are dropped. The time zone is in minutes east of UTC. */
  public DateTimeValue(
      AtomicType type, CivilDate date, int secondOfDay, BigDecimal fraction, int timezone) {
    String fields = fields(type);
    boolean hasTime = fields.indexOf('T') >= 0;
    this.type = type;
    this.date =
        type == AtomicType.TIME
            ? REFERENCE
            : new CivilDate(
                fields.indexOf('Y') >= 0 ? date.year() : REFERENCE.year(),
                fields.indexOf('M') >= 0
                    ? date.month()
                    : type == AtomicType.G_YEAR ? 1 : REFERENCE.month(),
                fields.indexOf('D') >= 0 ? date.day() : 1);
    this.secondOfDay = hasTime ? secondOfDay : 0;
    this.fraction = hasTime ? fraction : BigDecimal.ZERO;
    this.timezone = timezone;
  }

  /** The instant that a clock gives, as an xs:dateTimeStamp. */
  public static DateTimeValue ofEpochMillis(double millis, int timezone) {
    DateTimeValue epoch =
        new DateTimeValue(
            AtomicType.DATE_TIME, CivilDate.ofEpochDay(0), 0, BigDecimal.ZERO, timezone);
    return epoch
        .plusSeconds(new BigDecimal(Math.floor(millis) + timezone * 60_000.0).movePointLeft(3))
        .as(AtomicType.DATE_TIME_STAMP);
  }

  /** The lexical form of a type: Y, M and D stand for fields, and T for the time of day. */
  static String fields(AtomicType type) {
    return switch (type) {
      case DATE_TIME, DATE_TIME_STAMP -> "Y-M-DT";
      case DATE -> "Y-M-D";
      case TIME -> "T";
      case G_YEAR_MONTH -> "Y-M";
      case G_YEAR -> "Y";
      case G_MONTH_DAY -> "--M-D";
      case G_MONTH -> "--M";
      case G_DAY -> "---D";
      default -> "";
    };
  }

  @Override
  public AtomicType type() {
    return type;
  }

  public CivilDate date() {
    return date;
  }

  public int secondOfDay() {
    return secondOfDay;
  }

  /** The part of a second: at least zero, and less than one. */
  public BigDecimal fraction() {
    return fraction;
  }

  public int timezone() {
    return timezone;
  }

  public boolean hasTimezone() {
    return timezone != NO_TIMEZONE;
  }

  public DateTimeValue as(AtomicType other) {
    return new DateTimeValue(other, date, secondOfDay, fraction, timezone);
  }

  /** The same local time in another time zone, or in none. */
  public DateTimeValue withTimezone(int other) {
    return new DateTimeValue(type.primitive(), date, secondOfDay, fraction, other);
  }

  /** The same instant in another time zone. A value without one keeps its local time. */
  public DateTimeValue adjustedTo(int other) {
    return (hasTimezone() ? plusSeconds(new BigDecimal((other - timezone) * 60)) : this)
        .withTimezone(other);
  }

  /** Whole seconds since 1970 in UTC. */
  public double epochSecond(int implicitTimezone) {
    return date.epochDay() * DAY + secondOfDay - (hasTimezone() ? timezone : implicitTimezone) * 60;
  }

  DateTimeValue plusMonths(int months) {
    return new DateTimeValue(
        type.primitive(), date.plusMonths(months), secondOfDay, fraction, timezone);
  }

  public DateTimeValue plusSeconds(BigDecimal seconds) {
    BigDecimal shift =
        type == AtomicType.TIME
            ? NumericArithmetic.remainder(seconds, new BigDecimal(DAY))
            : seconds;
    BigDecimal exact = shift.add(fraction);
    BigDecimal whole = exact.setScale(0, RoundingMode.FLOOR);
    double total = date.epochDay() * DAY + secondOfDay + DecimalValue.of(whole).doubleValue();
    double days = Math.floor(total / DAY);
    CivilDate.checkedYear(days / 365.2425 + 1970);
    return new DateTimeValue(
        type.primitive(),
        CivilDate.ofEpochDay(days),
        (int) (total - days * DAY),
        exact.subtract(whole),
        timezone);
  }

  @Override
  public String stringValue() {
    return DateTimeText.write(this);
  }
}
