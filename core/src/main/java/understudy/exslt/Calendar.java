package understudy.exslt;

import understudy.expr.Environment;

/** A day of the proleptic Gregorian calendar, in which the year before 1 is 0. */
record Calendar(int year, int month, int day) {
  static final int SECONDS_PER_DAY = 86_400;

  private static final int DAYS_PER_ERA = 146_097;

  /** From 0000-03-01, so that a leap day is the last of its year, to 1970-01-01. */
  private static final int EPOCH = 719_468;

  static Calendar ofEpochDay(double epochDay) {
    int era = (int) Math.floor((epochDay + EPOCH) / DAYS_PER_ERA);
    int dayOfEra = (int) (epochDay + EPOCH - (double) era * DAYS_PER_ERA);
    int yearOfEra =
        (dayOfEra - dayOfEra / 1460 + dayOfEra / 36_524 - dayOfEra / (DAYS_PER_ERA - 1)) / 365;
    int dayOfYear = dayOfEra - daysBefore(yearOfEra);
    int fromMarch = (5 * dayOfYear + 2) / 153;
    return new Calendar(
        era * 400 + yearOfEra + fromMarch / 10,
        (fromMarch + 2) % 12 + 1,
        dayOfYear - (153 * fromMarch + 2) / 5 + 1);
  }

  /** A double, because the days of a distant year outgrow an int. */
  double epochDay() {
    int marchYear = month <= 2 ? year - 1 : year;
    int era = Math.floorDiv(marchYear, 400);
    int dayOfYear = (153 * ((month + 9) % 12) + 2) / 5 + day - 1;
    return (double) era * DAYS_PER_ERA + daysBefore(marchYear - era * 400) + dayOfYear - EPOCH;
  }

  private static int daysBefore(int yearOfEra) {
    return yearOfEra * 365 + yearOfEra / 4 - yearOfEra / 100;
  }

  /** The run's local date and time, with its time zone. */
  static String now(Environment environment) {
    double seconds = Math.floor(environment.now() / 1000) + environment.timezone() * 60;
    double days = Math.floor(seconds / SECONDS_PER_DAY);
    Calendar date = ofEpochDay(days);
    int time = (int) (seconds - days * SECONDS_PER_DAY);
    return date.year
        + "-"
        + two(date.month)
        + "-"
        + two(date.day)
        + "T"
        + hoursAndMinutes(time / 60)
        + ":"
        + two(time % 60)
        + zone(environment.timezone());
  }

  static String zone(int minutes) {
    return minutes == 0 ? "Z" : (minutes < 0 ? "-" : "+") + hoursAndMinutes(Math.abs(minutes));
  }

  static String hoursAndMinutes(int minutes) {
    return two(minutes / 60) + ":" + two(minutes % 60);
  }

  static String two(int number) {
    return (number < 10 ? "0" : "") + number;
  }
}
