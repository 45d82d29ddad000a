package understudy.xdm.atomic;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import understudy.host.NumberHost;
import understudy.host.TextBuffer;
import understudy.xdm.AtomicType;
import understudy.xdm.CalendarText;
import understudy.xdm.CivilDate;

/** The lexical forms of dates and times, as XML Schema 1.1 has them. */
public final class DateTimeText {
  private DateTimeText() {}

  static @Nullable DateTimeValue parse(String text, AtomicType type) {
    Scanner in = new Scanner(text);
    String fields = DateTimeValue.fields(type);
    double year = DateTimeValue.REFERENCE.year();
    int month = 1;
    int day = 1;
    int seconds = 0;
    BigDecimal fraction = BigDecimal.ZERO;
    for (int i = 0; i < fields.length(); i++) {
      switch (fields.charAt(i)) {
        case 'Y' -> year = year(in);
        case 'M' -> month = in.twoDigits(1, 12);
        case 'D' -> day = in.twoDigits(1, CivilDate.lengthOfMonth((int) (year % 400), month));
        case 'T' -> {
          in.require(i == 0 || in.accept('T'));
          seconds = minutes(in, 24) * 60;
          in.expect(':');
          seconds += in.twoDigits(0, 59);
          fraction = in.fraction();
        }
        default -> in.expect('-');
      }
    }
    int timezone = timezone(in);
    in.require(
        seconds < DateTimeValue.DAY || (seconds == DateTimeValue.DAY && fraction.signum() == 0));
    in.require(type != AtomicType.DATE_TIME_STAMP || timezone != DateTimeValue.NO_TIMEZONE);
    if (!in.succeeded()) {
      return null;
    }
    CivilDate date = new CivilDate(CivilDate.checkedYear(year), month, day);
    return seconds == DateTimeValue.DAY
        ? new DateTimeValue(type, CivilDate.ofEpochDay(date.epochDay() + 1), 0, fraction, timezone)
        : new DateTimeValue(type, date, seconds, fraction, timezone);
  }

  private static double year(Scanner in) {
    int sign = in.accept('-') ? -1 : 1;
    String digits = in.digits();
    in.require(digits.length() == 4 || (digits.length() > 4 && digits.charAt(0) != '0'));
    return sign * NumberHost.HOST.parse("0" + digits);
  }

  private static int minutes(Scanner in, int maxHours) {
    int hours = in.twoDigits(0, maxHours);
    in.expect(':');
    return hours * 60 + in.twoDigits(0, 59);
  }

  private static int timezone(Scanner in) {
    if (in.atEnd()) {
      return DateTimeValue.NO_TIMEZONE;
    }
    if (in.accept('Z')) {
      return 0;
    }
    boolean west = in.accept('-');
    in.require(west || in.accept('+'));
    int minutes = minutes(in, 14);
    in.require(minutes <= 14 * 60);
    return west ? -minutes : minutes;
  }

  static String write(DateTimeValue value) {
    String fields = DateTimeValue.fields(value.type());
    CivilDate date = value.date();
    TextBuffer text = TextBuffer.create();
    for (int i = 0; i < fields.length(); i++) {
      text.append(
          switch (fields.charAt(i)) {
            case 'Y' -> CalendarText.year(date.year());
            case 'M' -> CalendarText.padded(date.month(), 2);
            case 'D' -> CalendarText.padded(date.day(), 2);
            case 'T' -> (i == 0 ? "" : "T") + time(value);
            default -> "-";
          });
    }
    return text.append(value.hasTimezone() ? CalendarText.zone(value.timezone()) : "").text();
  }

  private static String time(DateTimeValue value) {
    int seconds = value.secondOfDay();
    return CalendarText.hoursAndMinutes(seconds / 60)
        + ":"
        + CalendarText.padded(seconds % 60, 2)
        + DecimalValue.plain(value.fraction()).substring(1);
  }
}
