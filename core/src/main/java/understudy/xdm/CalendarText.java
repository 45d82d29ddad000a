package understudy.xdm;

/** The words and digits that dates and times are written with. */
public final class CalendarText {
  private CalendarText() {}

  /** In English, from 1 for January. */
  public static String monthName(int month) {
    return Whitespace.tokens(
            "January February March April May June July August September October November December")
        .get(month - 1);
  }

  /** In English, from 0 for Monday. */
  public static String dayName(int weekday) {
    return Whitespace.tokens("Monday Tuesday Wednesday Thursday Friday Saturday Sunday")
        .get(weekday);
  }

  /** A time zone, given in minutes east of UTC. */
  public static String zone(int minutes) {
    return minutes == 0 ? "Z" : (minutes < 0 ? "-" : "+") + hoursAndMinutes(Math.abs(minutes));
  }

  public static String hoursAndMinutes(int minutes) {
    return padded(minutes / 60, 2) + ":" + padded(minutes % 60, 2);
  }

  public static String year(int year) {
    return (year < 0 ? "-" : "") + padded(Math.abs(year), 4);
  }

  public static String padded(int number, int width) {
    String digits = Integer.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }
}
