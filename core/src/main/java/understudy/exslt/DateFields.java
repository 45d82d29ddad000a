package understudy.exslt;

import java.util.List;
import java.util.function.Function;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.BooleanValue;
import understudy.xdm.DoubleValue;
import understudy.xdm.Item;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;

/** Takes a date or a time apart. Without an argument, each function reads the present moment. */
final class DateFields {
  private static final List<String> MONTHS =
      Whitespace.tokens(
          "January February March April May June July August September October November December");
  private static final List<String> DAYS =
      Whitespace.tokens("Sunday Monday Tuesday Wednesday Thursday Friday Saturday");
  private static final Item NOT_A_NUMBER = DoubleValue.of(Double.NaN);

  /** The day of the week of 1970-01-01, counted from Sunday. */
  private static final int THURSDAY = 4;

  private interface Count {
    double of(Moment moment);
  }

  private DateFields() {}

  static void register(Library lib) {
    text(lib, "date", Moment.DATE, moment -> moment.keeping(Moment.DATE).text());
    text(lib, "time", Moment.TIME, moment -> moment.keeping(Moment.TIME).text());
    text(lib, "month-name", Moment.MONTH, DateFields::monthName);
    text(lib, "month-abbreviation", Moment.MONTH, moment -> monthName(moment).substring(0, 3));
    text(lib, "day-name", Moment.DATE, moment -> DAYS.get(weekday(moment)));
    text(lib, "day-abbreviation", Moment.DATE, moment -> DAYS.get(weekday(moment)).substring(0, 3));
    number(lib, "year", Moment.YEAR, Moment::year);
    number(lib, "month-in-year", Moment.MONTH, moment -> moment.date().month());
    number(lib, "week-in-year", Moment.DATE, DateFields::isoWeek);
    number(lib, "week-in-month", Moment.DATE, DateFields::weekInMonth);
    number(lib, "day-in-year", Moment.DATE, moment -> dayInYear(moment.date()));
    number(lib, "day-in-month", Moment.DAY, moment -> moment.date().day());
    number(lib, "day-of-week-in-month", Moment.DATE, moment -> weekOf(moment.date().day()));
    number(lib, "day-in-week", Moment.DATE, moment -> weekday(moment) + 1);
    number(lib, "hour-in-day", Moment.TIME, moment -> Math.floorDiv(moment.minutes(), 60));
    number(lib, "minute-in-hour", Moment.TIME, moment -> moment.minutes() % 60);
    number(lib, "second-in-minute", Moment.TIME, Moment::seconds);
    add(
        lib,
        "leap-year",
        "xs:anyAtomicType",
        Moment.YEAR,
        NOT_A_NUMBER,
        moment -> BooleanValue.of(dayInYear(new Calendar(moment.date().year(), 12, 31)) == 366));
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
    return args.count() > 0 ? args.string(0) : Calendar.now(args.environment());
  }

  private static String monthName(Moment moment) {
    return MONTHS.get(moment.date().month() - 1);
  }

  /** Sunday is zero. */
  private static int weekday(Moment moment) {
    return Math.floorMod((int) (moment.date().epochDay() % 7) + THURSDAY, 7);
  }

  private static int daysSinceMonday(Moment moment) {
    return (weekday(moment) + 6) % 7;
  }

  private static int dayInYear(Calendar date) {
    return (int) (date.epochDay() - new Calendar(date.year(), 1, 1).epochDay()) + 1;
  }

  private static int weekOf(int day) {
    return (day + 6) / 7;
  }

  /** By ISO 8601, a week belongs to the year that holds its Thursday. */
  private static int isoWeek(Moment moment) {
    return weekOf(
        dayInYear(Calendar.ofEpochDay(moment.date().epochDay() - daysSinceMonday(moment) + 3)));
  }

  /** The first week holds the first of the month, and each Monday starts another. */
  private static int weekInMonth(Moment moment) {
    return weekOf(moment.date().day() - daysSinceMonday(moment) + 6);
  }
}
