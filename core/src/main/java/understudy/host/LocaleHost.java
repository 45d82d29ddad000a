package understudy.host;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** What the platform knows of other languages and places. */
public interface LocaleHost {
  LocaleHost HOST = ServiceLoader.load(LocaleHost.class).iterator().next();

  /** Whether it has the names of months and days in a language. A malformed tag has none. */
  boolean knows(String language);

  /** {@code month} is 1 for January. Some languages inflect the name when it stands with a day. */
  String monthName(String language, int month, boolean withDay);

  /** {@code weekday} is 0 for Monday. */
  String dayName(String language, int weekday);

  /**
   * Minutes east of UTC in a zone such as Europe/Berlin, at an instant; null if that is unknown.
   */
  @Nullable Integer offset(String zone, double epochMillis);

  /** Such as CEST; the empty string if the zone has none in English. */
  String abbreviation(String zone, double epochMillis);
}
