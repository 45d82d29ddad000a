package understudy.exslt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.FirstMatch;
import understudy.xdm.CivilDate;

/**
 * A duration. Months and days are whole numbers of either sign.
 *
 * @param seconds what is added to the days: from zero up to a day
 */
record Span(double months, double days, double seconds) {
  static final Span ZERO = new Span(0, 0, 0);

  /** Beyond this, a double no longer counts exactly. */
  private static final double LARGEST = 0x1p53;

  private static final String SYNTAX =
      "^(-?)P(?=.)(?:(\\d+)Y)?(?:(\\d+)M)?(?:(\\d+)D)?(?:T(?=.)(?:(\\d+)H)?(?:(\\d+)M)?(?:(\\d+\\.?\\d*|\\.\\d+)S)?)?$";

  /** Carries whole days out of the seconds. */
  static Span of(double months, double days, double seconds) {
    double carried = Math.floor(seconds / CivilDate.SECONDS_PER_DAY);
    return new Span(months, days + carried, seconds - carried * CivilDate.SECONDS_PER_DAY);
  }

  /** Null if the text is not an {@code xs:duration}. */
  static @Nullable Span parse(String text) {
    List<String> groups = FirstMatch.of(text, SYNTAX, false);
    if (groups == null) {
      return null;
    }
    double[] parts = new double[6];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = Lexical.number(groups.get(i + 2), 0);
    }
    Span span = of(parts[0] * 12 + parts[1], parts[2], parts[3] * 3600 + parts[4] * 60 + parts[5]);
    return !span.isExact() ? null : groups.get(1).isEmpty() ? span : span.negated();
  }

  private boolean isExact() {
    return Math.abs(months) < LARGEST && Math.abs(days) < LARGEST;
  }

  /** Whether its months and its days point the same way, as they must to be written. */
  boolean hasOneSign() {
    return months * (days + seconds / CivilDate.SECONDS_PER_DAY) >= 0;
  }

  Span negated() {
    return of(-months, -days, -seconds);
  }

  Span plus(Span other) {
    return of(months + other.months, days + other.days, seconds + other.seconds);
  }

  /** NaN if it has months, whose length varies. */
  double inSeconds() {
    return months != 0 ? Double.NaN : days * CivilDate.SECONDS_PER_DAY + seconds;
  }

  /** The empty string if it is too long, or has two signs. */
  String text() {
    if (!isExact() || !hasOneSign()) {
      return "";
    }
    Span size = months < 0 || days < 0 ? negated() : this;
    Span rounded = of(size.months, size.days, Lexical.toNanosecond(size.seconds));
    double time = rounded.seconds;
    String parts =
        part(rounded.months / 12, "Y")
            + part(rounded.months % 12, "M")
            + part(rounded.days, "D")
            + (time == 0 ? "" : "T")
            + part(time / 3600, "H")
            + part(time % 3600 / 60, "M")
            + (time % 60 == 0 ? "" : Lexical.seconds(time % 60) + "S");
    return parts.isEmpty() ? "P0D" : (months < 0 || days < 0 ? "-P" : "P") + parts;
  }

  private static String part(double amount, String unit) {
    return amount < 1 ? "" : Lexical.whole(amount) + unit;
  }
}
