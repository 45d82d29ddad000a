package understudy.host;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Locale;

public final class JvmLocales implements LocaleHost {
  @Override
  public boolean knows(String language) {
    String wanted = Locale.forLanguageTag(language).getLanguage();
    return !wanted.isEmpty()
        && Arrays.stream(Locale.getAvailableLocales())
            .anyMatch(locale -> locale.getLanguage().equals(wanted));
  }

  @Override
  public String monthName(String language, int month, boolean withDay) {
    return Month.of(month)
        .getDisplayName(
            withDay ? TextStyle.FULL : TextStyle.FULL_STANDALONE, Locale.forLanguageTag(language));
  }

  @Override
  public String dayName(String language, int weekday) {
    return DayOfWeek.of(weekday + 1)
        .getDisplayName(TextStyle.FULL, Locale.forLanguageTag(language));
  }

  @Override
  public Integer offset(String zone, double epochMillis) {
    try {
      return in(zone, epochMillis).getOffset().getTotalSeconds() / 60;
    } catch (DateTimeException unknown) {
      return null;
    }
  }

  @Override
  public String abbreviation(String zone, double epochMillis) {
    return DateTimeFormatter.ofPattern("z", Locale.US).format(in(zone, epochMillis));
  }

  private static ZonedDateTime in(String zone, double epochMillis) {
    return Instant.ofEpochMilli((long) epochMillis).atZone(ZoneId.of(zone));
  }
}
