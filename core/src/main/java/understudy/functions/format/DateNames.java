package understudy.functions.format;

import java.util.List;
import understudy.host.LocaleHost;
import understudy.xdm.CalendarText;
import understudy.xdm.Whitespace;

/** The names in a date, in title case and cut to a marker's width as Saxon cuts them. */
final class DateNames {
  private static final List<String> SHORT_DAYS =
      Whitespace.tokens("Mon Tues Weds Thurs Fri Sat Sun");

  /** The fewest letters that tell each day from the others. */
  private static final List<String> SHORTEST_DAYS = Whitespace.tokens("M Tu W Th F Sa Su");

  private static final int ABBREVIATION = 3;

  private final String language;
  private final boolean withDay;

  /**
   * {@code withDay} is whether the month stands with a day, which inflects it in some languages.
   */
  DateNames(String asked, boolean withDay) {
    this.language =
        asked.isEmpty() || NumberWords.is(asked, "en") || !LocaleHost.HOST.knows(asked)
            ? "en"
            : asked;
    this.withDay = withDay;
  }

  /** The language that was asked for, or else English. */
  String language() {
    return language;
  }

  boolean isEnglish() {
    return language.equals("en");
  }

  String month(int month, DateMarker marker) {
    String name =
        isEnglish()
            ? CalendarText.monthName(month)
            : LocaleHost.HOST.monthName(language, month, withDay);
    return cut(name, Math.max(ABBREVIATION, marker.max()));
  }

  String day(int weekday, DateMarker marker) {
    String name =
        isEnglish() ? CalendarText.dayName(weekday) : LocaleHost.HOST.dayName(language, weekday);
    if (name.length() <= marker.max() || !isEnglish()) {
      return cut(
          name,
          name.length() <= marker.max()
              ? name.length()
              : Math.min(marker.max(), Math.max(ABBREVIATION, marker.min())));
    }
    return marker.max() < ABBREVIATION && marker.min() < 2
        ? SHORTEST_DAYS.get(weekday)
        : cut(SHORT_DAYS.get(weekday), marker.max());
  }

  static String halfOfDay(int hour, DateMarker marker) {
    String letter = hour < 12 ? "A" : "P";
    return letter + (marker.max() == 1 ? "" : marker.max() <= ABBREVIATION ? "m" : ".M.");
  }

  private static String cut(String name, int length) {
    return Numbering.capitalized(name.substring(0, Math.min(name.length(), length)));
  }
}
