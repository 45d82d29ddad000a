package understudy.bridge.host;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.host.FirstMatch;
import understudy.host.LocaleHost;
import understudy.host.TextHost;

/** Names and time zones by {@code Intl.DateTimeFormat}. Making one is slow, so they are kept. */
public final class JsLocales implements LocaleHost {
  private static final int MOST_KEPT = 64;
  private static final double DAY = 86_400_000;

  /** The first Monday of 1970, in days. */
  private static final int MONDAY = 4;

  /** The greatest distance from 1970 that a {@code Date} can have. */
  private static final double LAST_INSTANT = 8.64e15;

  private final Map<String, @Nullable JSObject> formats = new HashMap<>();

  @Override
  public boolean knows(String language) {
    return format(language, "UTC", "weekday", "long", false) != null;
  }

  @Override
  public String monthName(String language, int month, boolean withDay) {
    double instant = (month - 1) * 31 * DAY;
    String inflected =
        withDay ? part(format(language, "UTC", "month", "long", true), instant, "month") : "";
    // Where months are numbered, the part lacks the word for month.
    return !inflected.isEmpty() && TextHost.HOST.digitValue(inflected.charAt(0)) < 0
        ? inflected
        : whole(format(language, "UTC", "month", "long", false), instant);
  }

  @Override
  public String dayName(String language, int weekday) {
    return whole(format(language, "UTC", "weekday", "long", false), (MONDAY + weekday) * DAY);
  }

  @Override
  public @Nullable Integer offset(String zone, double epochMillis) {
    List<String> groups =
        FirstMatch.of(
            zoneName("en", zone, "longOffset", epochMillis), "^GMT(?:(.)(\\d+):(\\d+))?", false);
    if (groups == null) {
      return null;
    }
    int minutes =
        Integer.parseInt("0" + groups.get(2)) * 60 + Integer.parseInt("0" + groups.get(3));
    return groups.get(1).equals("+") ? minutes : -minutes;
  }

  /**
   * Each kind of English abbreviates only the zones near it, and gives an offset for the others.
   */
  @Override
  public String abbreviation(String zone, double epochMillis) {
    for (String english : List.of("en-US", "en-GB", "en-IN")) {
      String name = zoneName(english, zone, "short", epochMillis);
      if (FirstMatch.of(name, "^[A-Z]+$", false) != null) {
        return name;
      }
    }
    return "";
  }

  private String zoneName(String language, String zone, String style, double epochMillis) {
    JSObject format = format(language, zone, "timeZoneName", style, false);
    return format == null || Math.abs(epochMillis) > LAST_INSTANT
        ? ""
        : part(format, epochMillis, "timeZoneName");
  }

  /** Null if the language or the zone is unknown. */
  private @Nullable JSObject format(
      String language, String zone, String field, String style, boolean withDay) {
    String key = language + " " + zone + " " + field + style + withDay;
    if (!formats.containsKey(key)) {
      if (formats.size() > MOST_KEPT) {
        formats.clear();
      }
      JSObject settings = Js.newObject();
      Js.set(settings, "calendar", "gregory");
      Js.set(settings, "timeZone", zone);
      Js.set(settings, field, style);
      if (withDay) {
        Js.set(settings, "day", "numeric");
      }
      formats.put(key, create(language, settings));
    }
    return formats.get(key);
  }

  @JSBody(
      params = {"language", "settings"},
      script =
          "try { return Intl.DateTimeFormat.supportedLocalesOf(language).length"
              + " ? new Intl.DateTimeFormat(language, settings) : null; }"
              + " catch (unknown) { return null; }")
  private static native @Nullable JSObject create(String language, JSObject settings);

  @JSBody(
      params = {"format", "instant"},
      script = "return format.format(instant);")
  private static native String whole(@Nullable JSObject format, double instant);

  @JSBody(
      params = {"format", "instant", "type"},
      script =
          "var parts = format.formatToParts(instant);"
              + " for (var i = 0; i < parts.length; i++) if (parts[i].type === type) return parts[i].value;"
              + " return '';")
  private static native String part(@Nullable JSObject format, double instant, String type);
}
