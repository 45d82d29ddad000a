package understudy.exslt;

import java.util.function.Function;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.BooleanValue;
import understudy.xdm.CalendarText;
import understudy.xdm.CivilDate;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.StringValue;

/** Takes a date or a time apart. Without an argument, each function reads the present moment. */
final class DateFields {
  private static final Item NOT_A_NUMBER = DoubleValue.of(Double.NaN);

  private interface Count {
    double of(Moment moment);
  }

  private DateFields() {}

  static void register(Library lib) {
    text(lib, "date", Moment.DATE, moment -> moment.keeping(Moment.DATE).text());
    text(lib, "time", Moment.TIME, moment -> moment.keeping(Moment.TIME).text());
    text(lib, "month-name", Moment.MONTH, DateFields::monthName);
    text(lib, "month-abbreviation", Moment.MONTH, moment -> monthName(moment).substring(0, 3));
    text(lib, "day-name", Moment.DATE, DateFields::dayName);
    text(lib, "day-abbreviation", Moment.DATE, moment -> dayName(moment).substring(0, 3));
    number(lib, "year", Moment.YEAR, Moment::year);
    number(lib, "month-in-year", Moment.MONTH, moment -> moment.date().month());
    number(lib, "week-in-year", Moment.DATE, moment -> moment.date().weekOfYear());
    number(lib, "week-in-month", Moment.DATE, DateFields::weekInMonth);
    number(lib, "day-in-year", Moment.DATE, moment -> moment.date().dayOfYear());
    number(lib, "day-in-month", Moment.DAY, moment -> moment.date().day());
    number(lib, "day-of-week-in-month", Moment.DATE, moment -> weekOf(moment.date().day()));
    number(lib, "day-in-week", Moment.DATE, moment -> (moment.date().weekday() + 1) % 7 + 1);
    number(lib, "hour-in-day", Moment.TIME, moment -> Math.floorDiv(moment.minutes(), 60));
    number(lib, "minute-in-hour", Moment.TIME, moment -> moment.minutes() % 60);
    number(lib, "second-in-minute", Moment.TIME, Moment::seconds);
    add(
        lib,
        "leap-year",
        "xs:anyAtomicType",
        Moment.YEAR,
        NOT_A_NUMBER,
        moment -> BooleanValue.of(CivilDate.lengthOfMonth(moment.date().year(), 2) == 29));
  }

  private static void text(Library lib, String name, int needs, Function<Moment, String> field) {
    add(
        lib,
        name,
        "xs:string",
        needs,
        StringValue.EMPTY,
        moment -> StringValue.of(field.apply(moment)));
  }

  private static void number(Library lib, String name, int needs, Count field) {
    add(lib, name, "xs:double", needs, NOT_A_NUMBER, moment -> DoubleValue.of(field.of(moment)));
  }

  /**
   * A value that is malformed, or lacks a field that the function needs, gives {@code otherwise}.
   */
  private static void add(
      Library lib,
      String name,
      String type,
      int needs,
      Item otherwise,
      Function<Moment, Item> field) {
    lib.add(
        "date:" + name + "([$date-time as xs:string]) as " + type,
        args -> {
          Moment moment = Moment.parse(givenOrNow(args));
          return moment != null && moment.has(needs) ? field.apply(moment) : otherwise;
        });
  }

  static String givenOrNow(Args args) {
    return args.count() > 0 ? args.string(0) : Now.text(args.environment());
  }

  private static String monthName(Moment moment) {
    return CalendarText.monthName(moment.date().month());
  }

  private static String dayName(Moment moment) {
    return CalendarText.dayName(moment.date().weekday());
  }

  private static int weekOf(int day) {
    return (day + 6) / 7;
  }

  /** The first week holds the first of the month, and each Monday starts another. */
  private static int weekInMonth(Moment moment) {
    return weekOf(moment.date().day() - moment.date().weekday() + 6);
  }
}
