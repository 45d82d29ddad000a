package understudy.functions.format;

import understudy.functions.core.Codepoints;
import understudy.xdm.CalendarText;
import understudy.xdm.atomic.DateTimeValue;

/** Writes time zones (F&amp;O 3.1 §9.8.4.6). */
final class ZonePicture {
  /** The military letters, from twelve hours west to twelve hours east. */
  private static final String LETTERS = "YXWVUTSRQPONZABCDEFGHIKLM";

  /** The token for hours and minutes, which is the default. */
  static final String FULL = "01:01";

  private ZonePicture() {}

  static String format(DateTimeValue value, DateMarker marker, Place place) {
    boolean isMilitary = marker.token().equals("Z");
    if (!value.hasTimezone()) {
      return isMilitary ? "J" : "";
    }
    int zone = value.timezone();
    if (isMilitary && zone % 60 == 0 && Math.abs(zone) <= 12 * 60) {
      return LETTERS.substring(zone / 60 + 12, zone / 60 + 13);
    }
    if (zone == 0 && marker.modifier() == 't') {
      return "Z";
    }
    if (marker.asksForName()) {
      String name = place.zoneName(value);
      return Numbering.inCase(name.isEmpty() ? CalendarText.zone(zone) : name, marker.token());
    }
    boolean isNarrow = marker.token().equals(FULL) && marker.max() < FULL.length();
    return (marker.component() == 'z' ? "GMT" : "")
        + (zone < 0 ? "-" : "+")
        + offset(Math.abs(zone), isNarrow ? "01" : marker.token());
  }

  private static String offset(int minutes, String token) {
    DigitPattern pattern = DigitPattern.parse(token, false, DateMarker.INVALID);
    if (pattern == null) {
      return offset(minutes, FULL);
    }
    boolean hasSeparator = Codepoints.count(token) > pattern.digits();
    if (hasSeparator || pattern.digits() > 2) {
      return pattern.format(minutes / 60 + DigitPattern.pad(Integer.toString(minutes % 60), 2));
    }
    String hours = pattern.format(Integer.toString(minutes / 60));
    return minutes % 60 == 0
        ? hours
        : hours + ":" + pattern.withMandatory(2).format(Integer.toString(minutes % 60));
  }
}
