package understudy.exslt;

import understudy.host.NumberHost;

/** Reads and writes the numbers within dates and durations. */
final class Lexical {
  /** The last second of a minute that {@link #seconds} does not round up. */
  static final double LAST_SECOND = 59.999999999;

  private static final double NANOSECONDS = 1e9;

  private Lexical() {}

  static double number(String digits, double absent) {
    return digits.isEmpty() ? absent : NumberHost.HOST.parse(digits);
  }

  static String whole(double number) {
    return Long.toString((long) number);
  }

  static double toNanosecond(double seconds) {
    return Math.floor(seconds * NANOSECONDS + 0.5) / NANOSECONDS;
  }

  /** To the nanosecond, without trailing zeros. */
  static String seconds(double seconds) {
    double rounded = toNanosecond(seconds);
    String fraction = whole(Math.floor((rounded % 1 + 1) * NANOSECONDS + 0.5)).substring(1);
    int end = fraction.length();
    while (end > 0 && fraction.charAt(end - 1) == '0') {
      end--;
    }
    return whole(rounded) + (end == 0 ? "" : "." + fraction.substring(0, end));
  }
}
