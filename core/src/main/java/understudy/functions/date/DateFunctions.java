package understudy.functions.date;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.AtomicType;
import understudy.xdm.IntegerValue;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.DecimalValue;
import understudy.xdm.atomic.DurationValue;

/** The parts of durations, dates and times, time zones, and the clock (F&amp;O 3.1 §8, §9, §15). */
public final class DateFunctions {
  private static final String[] DURATION_UNITS = {
    "years", "months", "days", "hours", "minutes", "seconds"
  };
  private static final int MAX_OFFSET_SECONDS = 14 * 3600;

  private DateFunctions() {}

  public static void register(Library lib) {
    for (int unit = 0; unit < DURATION_UNITS.length; unit++) {
      durationPart(lib, unit);
    }
    for (String type : List.of("dateTime", "date")) {
      part(lib, "year", type, "xs:integer", value -> IntegerValue.of(value.date().year()));
      part(lib, "month", type, "xs:integer", value -> IntegerValue.of(value.date().month()));
      part(lib, "day", type, "xs:integer", value -> IntegerValue.of(value.date().day()));
    }
    for (String type : List.of("dateTime", "time")) {
      part(lib, "hours", type, "xs:integer", value -> IntegerValue.of(value.secondOfDay() / 3600));
      part(
          lib,
          "minutes",
          type,
          "xs:integer",
          value -> IntegerValue.of(value.secondOfDay() / 60 % 60));
      part(
          lib,
          "seconds",
          type,
          "xs:decimal",
          value -> DecimalValue.of(value.fraction().add(new BigDecimal(value.secondOfDay() % 60))));
    }
    for (String type : List.of("dateTime", "date", "time")) {
      part(
          lib,
          "timezone",
          type,
          "xs:dayTimeDuration",
          value -> value.hasTimezone() ? offset(value.timezone()) : Sequence.empty());
      lib.add(
          "fn:adjust-"
              + type
              + "-to-timezone($arg as xs:"
              + type
              + "?, [$timezone as xs:dayTimeDuration?]) as xs:"
              + type
              + "?",
          DateFunctions::adjust);
    }
    lib.add(
        "fn:dateTime($arg1 as xs:date?, $arg2 as xs:time?) as xs:dateTime?",
        DateFunctions::combine);
    lib.add("fn:current-dateTime() as xs:dateTimeStamp", DateFunctions::now);
    lib.add("fn:current-date() as xs:date", args -> now(args).as(AtomicType.DATE));
    lib.add("fn:current-time() as xs:time", args -> now(args).as(AtomicType.TIME));
    lib.add(
        "fn:implicit-timezone() as xs:dayTimeDuration",
        args -> offset(args.environment().timezone()));
    lib.add(
        "fn:parse-ietf-date($value as xs:string?) as xs:dateTime?",
        args -> args.item(0) == null ? Sequence.empty() : IetfDate.parse(args.string(0)));
  }

  private static void durationPart(Library lib, int unit) {
    AtomicType type = unit == DURATION_UNITS.length - 1 ? AtomicType.DECIMAL : AtomicType.INTEGER;
    lib.add(
        "fn:" + DURATION_UNITS[unit] + "-from-duration($arg as xs:duration?) as " + type + "?",
        args ->
            args.item(0) instanceof DurationValue value
                ? Casts.cast(DecimalValue.of(value.component(unit)), type)
                : Sequence.empty());
  }

  private static void part(
      Library lib,
      String name,
      String type,
      String result,
      Function<DateTimeValue, Sequence> part) {
    lib.add(
        "fn:" + name + "-from-" + type + "($arg as xs:" + type + "?) as " + result + "?",
        args -> args.item(0) instanceof DateTimeValue value ? part.apply(value) : Sequence.empty());
  }

  private static DateTimeValue now(Args args) {
    return DateTimeValue.ofEpochMillis(args.environment().now(), args.environment().timezone());
  }

  private static DurationValue offset(int minutes) {
    return DurationValue.ofSeconds(new BigDecimal(minutes * 60));
  }

  private static Sequence adjust(Args args) {
    if (!(args.item(0) instanceof DateTimeValue value)) {
      return Sequence.empty();
    }
    if (args.count() > 1 && args.item(1) == null) {
      return value.withTimezone(DateTimeValue.NO_TIMEZONE);
    }
    int timezone =
        args.count() > 1
            ? minutes((DurationValue) args.get(1).get(0))
            : args.environment().timezone();
    return value.adjustedTo(timezone);
  }

  private static int minutes(DurationValue offset) {
    double seconds = DecimalValue.of(offset.seconds()).doubleValue();
    if (Math.abs(seconds) > MAX_OFFSET_SECONDS || seconds % 60 != 0) {
      throw new XdmError(
          "FODT0003", "a time zone is whole minutes, up to 14 hours, not " + offset.stringValue());
    }
    return (int) seconds / 60;
  }

  private static Sequence combine(Args args) {
    if (!(args.item(0) instanceof DateTimeValue date
        && args.item(1) instanceof DateTimeValue time)) {
      return Sequence.empty();
    }
    if (date.hasTimezone() && time.hasTimezone() && date.timezone() != time.timezone()) {
      throw new XdmError(
          "FORG0008",
          date.stringValue() + " and " + time.stringValue() + " are in different time zones");
    }
    return new DateTimeValue(
        AtomicType.DATE_TIME,
        date.date(),
        time.secondOfDay(),
        time.fraction(),
        (date.hasTimezone() ? date : time).timezone());
  }
}
