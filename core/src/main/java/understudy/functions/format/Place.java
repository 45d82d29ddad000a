package understudy.functions.format;

import java.util.List;
import understudy.host.LocaleHost;
import understudy.xdm.Whitespace;
import understudy.xdm.atomic.DateTimeValue;

/**
 * Where a date is meant to be read: a zone such as Europe/Berlin, a country's code, or anything
 * else, which changes nothing (F&amp;O 3.1 §9.8.4.8).
 */
record Place(String name) {
  /** The zones by whose names Saxon calls an offset in the English-speaking countries it knows. */
  private static final List<String> ENGLISH_ZONES =
      Whitespace.tokens(
          "Europe/London America/New_York America/Chicago America/Denver America/Los_Angeles"
              + " Pacific/Honolulu America/Anchorage Asia/Kolkata");

  private boolean isZone() {
    return name.indexOf('/') >= 0;
  }

  /** The value as the clocks of the place show it, if it has a time zone. */
  DateTimeValue localTime(DateTimeValue value) {
    Integer offset =
        isZone() && value.hasTimezone() ? LocaleHost.HOST.offset(name, millis(value)) : null;
    return offset == null ? value : value.adjustedTo(offset);
  }

  /** What the place calls the time zone of a value that has one; the empty string if nothing. */
  String zoneName(DateTimeValue value) {
    List<String> zones =
        isZone()
            ? List.of(name)
            : List.of("us", "gb", "uk").contains(name) ? ENGLISH_ZONES : List.of();
    for (String zone : zones) {
      Integer offset = LocaleHost.HOST.offset(zone, millis(value));
      if (offset != null && offset == value.timezone()) {
        return LocaleHost.HOST.abbreviation(zone, millis(value));
      }
    }
    return !zones.isEmpty() && !isZone() && value.timezone() == 0 ? "GMT" : "";
  }

  private static double millis(DateTimeValue value) {
    return value.epochSecond(0) * 1000;
  }
}
