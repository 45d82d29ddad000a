package understudy.functions.format;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import understudy.expr.Args;
import understudy.expr.DecimalSymbols;
import understudy.expr.Library;
import understudy.expr.Memo;
import understudy.xdm.AtomicType;
import understudy.xdm.DoubleValue;
import understudy.xdm.Numeric;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.DecimalValue;
import understudy.xdm.atomic.TypedString;

/** The functions that write numbers and dates by a picture. */
public final class FormatFunctions {
  private static final Memo<Map<PictureKey, Function<Numeric, String>>> PICTURES = Memo.table();

  /** Each picture is read once in a run. */
  private record PictureKey(String picture, DecimalSymbols symbols) {}

  private FormatFunctions() {}

  public static void register(Library lib) {
    lib.add(
        "fn:default-language() as xs:language", args -> new TypedString("en", AtomicType.LANGUAGE));
    lib.add(
        "fn:format-integer($value as xs:integer?, $picture as xs:string, [$lang as xs:string?]) as xs:string",
        FormatFunctions::integer);
    lib.add(
        "fn:format-number($value as xs:numeric?, $picture as xs:string, [$decimal-format-name as xs:string?]) as xs:string",
        FormatFunctions::number);
    for (String type : List.of("dateTime", "date", "time")) {
      String start = "fn:format-" + type + "($value as xs:" + type + "?, $picture as xs:string";
      lib.add(start + ") as xs:string?", FormatFunctions::date);
      lib.add(
          start
              + ", $language as xs:string?, $calendar as xs:string?, $place as xs:string?) as xs:string?",
          FormatFunctions::date);
    }
  }

  private static Sequence integer(Args args) {
    Numbering numbering =
        Numbering.ofPicture(args.string(1), args.count() > 2 ? args.string(2) : "");
    return StringValue.of(
        args.item(0) instanceof Numeric value
            ? numbering.format(DecimalValue.exact(value).toBigInteger())
            : "");
  }

  private static Sequence number(Args args) {
    QName name =
        args.count() > 2 && args.item(2) != null
            ? args.staticContext().expandOrFail(args.string(2), "", "FODF1280")
            : null;
    DecimalSymbols symbols = args.staticContext().decimalFormat(name);
    if (symbols == null) {
      throw new XdmError("FODF1280", "there is no decimal format " + name);
    }
    Numeric value = args.item(0) instanceof Numeric given ? given : DoubleValue.of(Double.NaN);
    String picture = args.string(1);
    Function<Numeric, String> writer =
        args.environment()
            .memo(PICTURES)
            .computeIfAbsent(
                new PictureKey(picture, symbols),
                unused -> DecimalPicture.compile(picture, symbols));
    return StringValue.of(writer.apply(value));
  }

  private static Sequence date(Args args) {
    if (!(args.item(0) instanceof DateTimeValue value)) {
      return Sequence.empty();
    }
    if (args.count() == 2) {
      return StringValue.of(DatePicture.format(value, args.string(1), "", new Place("")));
    }
    return StringValue.of(
        calendarNote(args)
            + DatePicture.format(value, args.string(1), args.string(2), new Place(args.string(4))));
  }

  /** The output must say so when it is not in the calendar that was asked for. */
  private static String calendarNote(Args args) {
    if (args.string(3).isEmpty()) {
      return "";
    }
    QName calendar = args.staticContext().expandOrFail(args.string(3), "", "FOFD1340");
    String designators =
        " AD AH AME AM AP AS BE CB CE CL CS EE FE ISO JE KE KY ME MS NS OS RS SE SH SS TE VE VS ";
    if (calendar.uri().isEmpty() && !designators.contains(" " + calendar.local() + " ")) {
      throw new XdmError("FOFD1340", "there is no calendar " + XdmError.quote(calendar.local()));
    }
    return calendar.is("", "AD") || calendar.is("", "ISO") ? "" : "[Calendar: AD]";
  }
}
