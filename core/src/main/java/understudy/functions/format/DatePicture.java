package understudy.functions.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import understudy.functions.core.Codepoints;
import understudy.host.TextBuffer;
import understudy.xdm.AtomicType;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.CivilDate;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.DecimalValue;

/**
 * Writes dates and times by a picture, in English and the Gregorian calendar (F&amp;O 3.1 §9.8).
 */
final class DatePicture {
  private static final List<String> MONTHS =
      Whitespace.tokens(
          "January February March April May June July August September October November December");
  private static final List<String> DAYS =
      Whitespace.tokens("Monday Tuesday Wednesday Thursday Friday Saturday Sunday");

  private final DateTimeValue value;
  private final DateMarker marker;

  private DatePicture(DateTimeValue value, DateMarker marker) {
    this.value = value;
    this.marker = marker;
  }

  static String format(DateTimeValue value, String picture) {
    TextBuffer text = TextBuffer.create();
    for (int i = 0; i < picture.length(); i++) {
      char c = picture.charAt(i);
      if ((c != '[' && c != ']') || picture.startsWith(c == '[' ? "[[" : "]]", i)) {
        text.append(c);
        i += c == '[' || c == ']' ? 1 : 0;
        continue;
      }
      int end = picture.indexOf(']', i);
      if (end <= i) {
        throw new XdmError(
            DateMarker.INVALID, "the brackets in " + XdmError.quote(picture) + " do not match");
      }
      text.append(
          new DatePicture(value, DateMarker.parse(picture.substring(i + 1, end))).component());
      i = end;
    }
    return text.text();
  }

  private String component() {
    String missing =
        value.type() == AtomicType.DATE
            ? "HhPmsf"
            : value.type() == AtomicType.TIME ? "YMDdFWwE" : "";
    if (missing.indexOf(marker.component()) >= 0) {
      throw new XdmError(
          "FOFD1350", "an " + value.type() + " has no component [" + marker.component() + "]");
    }
    CivilDate date = value.date();
    int hour = value.secondOfDay() / 3600;
    int weekday = Math.floorMod(date.epochDay() + 3, 7);
    // A week belongs to the year and the month of its Thursday.
    CivilDate thursday = CivilDate.ofEpochDay(date.epochDay() - weekday + 3);
    return switch (marker.component()) {
      case 'Y' -> year(Math.abs(date.year()));
      case 'M' -> marker.asksForName() ? name(MONTHS.get(date.month() - 1)) : number(date.month());
      case 'D' -> number(date.day());
      case 'd' -> number(dayOfYear(date));
      case 'F' -> marker.asksForName() ? name(DAYS.get(weekday)) : number(weekday + 1);
      case 'W' -> number((dayOfYear(thursday) + 6) / 7);
      case 'w' -> number((thursday.day() + 6) / 7);
      case 'H' -> number(hour);
      case 'h' -> number((hour + 11) % 12 + 1);
      case 'P' -> name(hour < 12 ? "Am" : "Pm");
      case 'm' -> number(value.secondOfDay() / 60 % 60);
      case 's' -> number(value.secondOfDay() % 60);
      case 'f' -> fraction();
      case 'C' -> name("AD");
      case 'E' -> name(date.year() > 0 ? "AD" : "BC");
      default -> ZonePicture.format(value, marker);
    };
  }

  private static int dayOfYear(CivilDate date) {
    return date.epochDay() - new CivilDate(date.year(), 1, 1).epochDay() + 1;
  }

  private String name(String name) {
    // Three letters are the usual abbreviation; a longer cut would not be one.
    int length =
        name.length() <= marker.max()
            ? name.length()
            : Math.min(marker.max(), Math.max(3, marker.min()));
    return padded(
        Numbering.inCase(name.substring(0, length), marker.asksForName() ? marker.token() : "n"));
  }

  private String padded(String text) {
    return text + " ".repeat(Math.max(0, marker.min() - Codepoints.count(text)));
  }

  private Numbering numbering() {
    return Numbering.of(marker.token(), marker.modifier() == 'o', DateMarker.INVALID);
  }

  private String year(int year) {
    int signs = numbering().pattern().digits();
    int kept =
        marker.max() < DateMarker.UNLIMITED
            ? Math.max(marker.max(), numbering().pattern().mandatory())
            : signs > 1 ? Math.max(signs, marker.min()) : marker.max();
    return number(kept > 8 ? year : year % (int) Math.pow(10, kept));
  }

  private String number(int number) {
    Numbering numbering = numbering();
    DigitPattern pattern = numbering.pattern();
    boolean fallsBack = marker.asksForName() && "ms".indexOf(marker.component()) >= 0;
    int width = Math.max(fallsBack ? 2 : pattern.mandatory(), marker.min());
    return padded(
        new Numbering(marker.token(), pattern.withMandatory(width), numbering.ordinal())
            .format(BigInteger.valueOf(number)));
  }

  private String fraction() {
    DigitPattern given = DigitPattern.parse(marker.token(), true, DateMarker.INVALID);
    DigitPattern pattern = given == null ? DigitPattern.PLAIN : given;
    int min = Math.max(pattern.mandatory(), marker.min());
    int max =
        Math.max(min, marker.hasWidth() || pattern.digits() == 1 ? marker.max() : pattern.digits());
    BigDecimal fraction = value.fraction();
    String plain =
        DecimalValue.plain(fraction.setScale(Math.min(max, fraction.scale()), RoundingMode.DOWN));
    String digits = plain.substring(Math.min(2, plain.length()));
    return pattern
        .grouping()
        .write(digits + "0".repeat(Math.max(0, min - digits.length())), pattern.zero(), false);
  }
}
