package understudy.exslt;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.FirstMatch;
import understudy.xdm.CalendarText;
import understudy.xdm.CivilDate;

/**
 * A value of one of XML Schema's date and time types. The fields that its type lacks are those of
 * the first moment of a leap year.
 *
 * @param fields which of {@link #YEAR}, {@link #MONTH}, {@link #DAY} and {@link #TIME} it has
 * @param minutes since midnight
 * @param seconds within the minute
 * @param zone minutes east of Greenwich, or null
 */
record Moment(int fields, CivilDate date, int minutes, double seconds, @Nullable Integer zone) {
  static final int YEAR = 1;
  static final int MONTH = 2;
  static final int DAY = 4;
  static final int TIME = 8;
  static final int DATE = YEAR | MONTH | DAY;

  /** Keeps a count of months within an int. */
  private static final int LAST_YEAR = 99_999_999;

  private static final String ZONE = "(Z|[+-](?:[01]\\d|2[0-3]):[0-5]\\d)?$";
  private static final String CLOCK = "([01]\\d|2[0-3]):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)";

  /** Both have the groups year, month, day, hours, minutes, seconds and zone. */
  private static final List<String> SYNTAXES =
      List.of(
          "^(-?(?:[1-9]\\d{4,7}|\\d{4}))(?:-(\\d\\d)(?:-(\\d\\d)(?:T" + CLOCK + ")?)?)?" + ZONE,
          "^()(?:--(\\d\\d)?(?:-(\\d\\d)|--)?|" + CLOCK + ")" + ZONE);

  /** Null if the text is none of the types, or names a day that does not exist. */
  static @Nullable Moment parse(String text) {
    for (String syntax : SYNTAXES) {
      List<String> groups = FirstMatch.of(text, syntax, false);
      if (groups != null) {
        return of(groups);
      }
    }
    return null;
  }

  private static @Nullable Moment of(List<String> groups) {
    int fields = 0;
    for (int i = 0; i < 4; i++) {
      fields |= groups.get(i + 1).isEmpty() ? 0 : 1 << i;
    }
    int year = (int) Lexical.number(groups.get(1), 2000);
    // XML Schema 1.0 has no year zero.
    CivilDate date =
        new CivilDate(
            year < 0 ? year + 1 : year,
            (int) Lexical.number(groups.get(2), 1),
            (int) Lexical.number(groups.get(3), 1));
    if (fields == 0 || year == 0 || !CivilDate.ofEpochDay(date.epochDay()).equals(date)) {

      return null;
    }
    return new Moment(
        fields,
        date,
        minutes(groups.get(4), groups.get(5)),
        Lexical.number(groups.get(6), 0),
        zone(groups.get(7)));
  }

  private static @Nullable Integer zone(String text) {
    if (text.length() <= 1) {
      return text.isEmpty() ? null : 0;
    }
    int minutes = minutes(text.substring(1, 3), text.substring(4));
    return text.startsWith("-") ? -minutes : minutes;
  }

  private static int minutes(String hours, String minutes) {
    return (int) (Lexical.number(hours, 0) * 60 + Lexical.number(minutes, 0));
  }

  boolean has(int wanted) {
    return (fields & wanted) == wanted;
  }

  /** The year as it is written. */
  int year() {
    return date.year() <= 0 ? date.year() - 1 : date.year();
  }

  /** The same moment as a type that has only some of its fields. */
  Moment keeping(int kept) {
    CivilDate first =
        new CivilDate(
            date.year(),
            (kept & MONTH) == 0 ? 1 : date.month(),
            (kept & DAY) == 0 ? 1 : date.day());
    boolean keepsTime = (kept & TIME) != 0;
    return new Moment(fields & kept, first, keepsTime ? minutes : 0, keepsTime ? seconds : 0, zone);
  }

  int months() {
    return date.year() * 12 + date.month() - 1;
  }

  /** From the start of 1970 in UTC, which is the zone of a moment without one. */
  Span sinceEpoch() {
    return Span.of(0, date.epochDay(), (minutes - (zone == null ? 0 : zone)) * 60 + seconds);
  }

  /**
   * XML Schema's appendix E. The result has whatever further fields it needs; null if out of range.
   */
  @Nullable Moment plus(Span span) {
    if (Math.abs(date.year() + span.months() / 12) + Math.abs(span.days()) / 365 > LAST_YEAR) {
      return null;
    }
    int months = (int) (months() + span.months());
    double day = Math.min(firstDayOf(months) + date.day(), firstDayOf(months + 1)) - 1;
    Span sum = Span.of(0, day + span.days(), minutes * 60 + seconds + span.seconds());
    CivilDate result = CivilDate.ofEpochDay(sum.days());
    int needed =
        sum.seconds() != 0
            ? DATE | TIME
            : result.day() != 1 ? DATE : result.month() != 1 ? MONTH : 0;
    return new Moment(
        fields | needed, result, (int) (sum.seconds() / 60), sum.seconds() % 60, zone);
  }

  private static double firstDayOf(int months) {
    return new CivilDate(Math.floorDiv(months, 12), Math.floorMod(months, 12) + 1, 1).epochDay();
  }

  /**
   * The text of a time, or of a type with a year. As in libxslt, a date with a time always has a
   * zone.
   */
  String text() {
    double second = Math.min(seconds, Lexical.LAST_SECOND);
    String time =
        CalendarText.hoursAndMinutes(minutes)
            + (second < 10 ? ":0" : ":")
            + Lexical.seconds(second);
    return (has(YEAR) ? CalendarText.year(year()) : "")
        + (has(MONTH) ? "-" + CalendarText.padded(date.month(), 2) : "")
        + (has(DAY) ? "-" + CalendarText.padded(date.day(), 2) : "")
        + (has(DAY | TIME) ? "T" : "")
        + (has(TIME) ? time : "")
        + (zone != null ? CalendarText.zone(zone) : has(DAY | TIME) ? "Z" : "");
  }
}
