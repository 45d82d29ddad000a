package understudy.functions.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import understudy.functions.core.Codepoints;
import understudy.host.TextBuffer;
import understudy.xdm.AtomicType;
import understudy.xdm.CivilDate;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.DecimalValue;

/** Writes dates and times by a picture, in the Gregorian calendar (F&amp;O 3.1 §9.8). */
final class DatePicture {
  private final DateTimeValue value;
  private final DateMarker marker;
  private final DateNames names;
  private final Place place;

  private DatePicture(DateTimeValue value, DateMarker marker, DateNames names, Place place) {
    this.value = value;
    this.marker = marker;
    this.names = names;
    this.place = place;
  }

  /** The text says so if it is not in the language that was asked for. */
  static String format(DateTimeValue given, String picture, String language, Place place) {
    DateTimeValue value = place.localTime(given);
    List<String> texts = new ArrayList<>();
    List<DateMarker> markers = parse(picture, texts);
    boolean hasDay = false;
    for (DateMarker marker : markers) {
      hasDay |= marker.component() == 'D';
    }
    DateNames names = new DateNames(language, hasDay);
    boolean fallsBack = names.isEnglish() && !language.isEmpty() && !NumberWords.is(language, "en");
    TextBuffer text = TextBuffer.create().append(fallsBack ? "[Language: en]" : "");
    for (int i = 0; i < markers.size(); i++) {
      text.append(texts.get(i))
          .append(new DatePicture(value, markers.get(i), names, place).component());
    }
    return text.append(texts.get(markers.size())).text();
  }

  /** Gives the markers, and adds the texts before, between and after them. */
  private static List<DateMarker> parse(String picture, List<String> texts) {
    List<DateMarker> markers = new ArrayList<>();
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
      markers.add(DateMarker.parse(picture.substring(i + 1, end)));
      texts.add(text.text());
      text = TextBuffer.create();
      i = end;
    }
    texts.add(text.text());
    return markers;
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
    return switch (marker.component()) {
      case 'Y' -> year(Math.abs(date.year()));
      case 'M' ->
          marker.asksForName() ? name(names.month(date.month(), marker)) : number(date.month());
      case 'D' -> number(date.day());
      case 'd' -> number(date.dayOfYear());
      case 'F' ->
          marker.asksForName()
              ? name(names.day(date.weekday(), marker))
              : number(date.weekday() + 1);
      case 'W' -> number(date.weekOfYear());
      case 'w' -> number(weekOfMonth(date));
      case 'H' -> number(hour);
      case 'h' -> number((hour + 11) % 12 + 1);
      case 'P' -> inCase(DateNames.halfOfDay(hour, marker));
      case 'm' -> number(value.secondOfDay() / 60 % 60);
      case 's' -> number(value.secondOfDay() % 60);
      case 'f' -> fraction();
      case 'C' -> name("Gregorian");
      case 'E' -> name(date.year() > 0 ? "AD" : "BC");
      default -> ZonePicture.format(value, marker, place);
    };
  }

  /** A month's first week is that of its first Thursday. Its last days stay in its last week. */
  private static int weekOfMonth(CivilDate date) {
    int thursday = date.day() - date.weekday() + 3;
    return ((thursday > 0 ? thursday : date.thursday().day()) + 6) / 7;
  }

  private String name(String name) {
    return padded(inCase(name));
  }

  private String inCase(String name) {
    return Numbering.inCase(name, marker.asksForName() ? marker.token() : "n");
  }

  private String padded(String text) {
    return text + " ".repeat(Math.max(0, marker.min() - Codepoints.count(text)));
  }

  private Numbering numbering() {
    // An English ending would be wrong among the names of a language that has no ordinals here.
    boolean hasOrdinals = names.isEnglish() || NumberWords.is(names.language(), "de");
    NumberWords words =
        NumberWords.of(names.language(), marker.modifier() == 'o' && hasOrdinals ? "" : null);
    return Numbering.of(marker.token(), words, marker.modifier() == 'a', DateMarker.INVALID);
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
    return padded(numbering.with(pattern.withMandatory(width)).format(BigInteger.valueOf(number)));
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
