package understudy.xdm;

/** A day of the proleptic Gregorian calendar, in which the year before 1 is 0. */
public record CivilDate(int year, int month, int day) {
  public static final int SECONDS_PER_DAY = 86_400;

  /** The greatest year of XPath's dates, whose days an {@code int} can count. */
  private static final int MAX_YEAR = 5_000_000;

  private static final int DAYS_IN_400_YEARS = 146_097;

  /**
   * Days from the first of March of the year 0 to 1970. Years that begin in March end in the leap
   * day.
   */
  private static final int EPOCH = 719_468;

  /** The weekday of 1970-01-01. */
  private static final int THURSDAY = 3;

  public static CivilDate ofEpochDay(double epochDay) {
    int era = (int) Math.floor((epochDay + EPOCH) / DAYS_IN_400_YEARS);
    int dayOfEra = (int) (epochDay + EPOCH - (double) era * DAYS_IN_400_YEARS);
    int yearOfEra = Math.min(dayOfEra / 365, 399);
    yearOfEra -= daysBefore(yearOfEra) > dayOfEra ? 1 : 0;
    int dayOfYear = dayOfEra - daysBefore(yearOfEra);
    int monthsSinceMarch = (5 * dayOfYear + 2) / 153;
    return new CivilDate(
        era * 400 + yearOfEra + monthsSinceMarch / 10,
        (monthsSinceMarch + 2) % 12 + 1,
        dayOfYear - daysBeforeMonth(monthsSinceMarch) + 1);
  }

  /** Days since 1970-01-01. Those of EXSLT's distant years outgrow an {@code int}. */
  public double epochDay() {
    int marchYear = month <= 2 ? year - 1 : year;
    int era = Math.floorDiv(marchYear, 400);
    return (double) era * DAYS_IN_400_YEARS
        + daysBefore(marchYear - era * 400)
        + daysBeforeMonth((month + 9) % 12)
        + day
        - 1
        - EPOCH;
  }

  /** From 0 for Monday to 6 for Sunday. */
  public int weekday() {
    return Math.floorMod((int) (epochDay() % 7) + THURSDAY, 7);
  }

  public int dayOfYear() {
    return (int) (epochDay() - new CivilDate(year, 1, 1).epochDay()) + 1;
  }

  /** By ISO 8601, a week belongs to the year that holds its Thursday. */
  public int weekOfYear() {
    return (thursday().dayOfYear() + 6) / 7;
  }

  /** The Thursday of this week, which begins on Monday. */
  public CivilDate thursday() {
    return ofEpochDay(epochDay() - weekday() + THURSDAY);
  }

  private static int daysBefore(int yearOfEra) {
    return yearOfEra * 365 + yearOfEra / 4 - yearOfEra / 100;
  }

  private static int daysBeforeMonth(int monthsSinceMarch) {
    return (153 * monthsSinceMarch + 2) / 5;
  }

  public static int lengthOfMonth(int year, int month) {
    if (month == 2) {
      return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    }
    return 30 + (month + month / 8) % 2;
  }

  /** A day that the month does not have becomes its last. */
  public CivilDate plusMonths(int months) {
    double total = year * 12.0 + month - 1 + months;
    int newYear = checkedYear(Math.floor(total / 12));
    int newMonth = (int) (total - newYear * 12.0) + 1;
    return new CivilDate(newYear, newMonth, Math.min(day, lengthOfMonth(newYear, newMonth)));
  }

  public static int checkedYear(double year) {
    if (Math.abs(year) > MAX_YEAR) {
      throw new XdmError("FODT0001", "the year is more than " + MAX_YEAR + " from zero");
    }
    return (int) year;
  }
}
