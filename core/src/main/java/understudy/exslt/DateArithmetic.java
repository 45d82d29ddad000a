package understudy.exslt;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Library;
import understudy.xdm.DoubleValue;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/**
 * Sums and differences of dates and durations. What cannot be worked out is the empty string, or
 * NaN.
 */
final class DateArithmetic {
  private DateArithmetic() {}

  static void register(Library lib) {
    lib.add(
        "date:add($date-time as xs:string, $duration as xs:string) as xs:string",
        DateArithmetic::add);
    lib.add(
        "date:add-duration($first as xs:string, $second as xs:string) as xs:string",
        args -> sum(List.of(args.string(0), args.string(1))));
    lib.add("date:sum($durations as node()*) as xs:string", DateArithmetic::sumOfNodes);
    lib.add(
        "date:difference($start as xs:string, $end as xs:string) as xs:string",
        DateArithmetic::difference);
    lib.add(
        "date:seconds([$value as xs:string]) as xs:double",
        args -> DoubleValue.of(seconds(DateFields.givenOrNow(args))));
    lib.add(
        "date:duration([$seconds as xs:double]) as xs:string",
        args ->
            StringValue.of(
                Span.of(
                        0,
                        0,
                        args.count() > 0 ? args.number(0) : seconds(DateFields.givenOrNow(args)))
                    .text()));
  }

  private static @Nullable Moment withYear(String text) {
    Moment moment = Moment.parse(text);
    return moment != null && moment.has(Moment.YEAR) ? moment : null;
  }

  private static Sequence add(Args args) {
    Moment start = withYear(args.string(0));
    Span span = Span.parse(args.string(1));
    Moment end = start == null || span == null ? null : start.plus(span);
    return StringValue.of(end == null ? "" : end.text());
  }

  private static Sequence sumOfNodes(Args args) {
    List<String> durations = new ArrayList<>();
    args.nodes(0).forEach(node -> durations.add(node.stringValue()));
    return durations.isEmpty() ? StringValue.EMPTY : sum(durations);
  }

  private static Sequence sum(List<String> durations) {
    Span total = Span.ZERO;
    for (String duration : durations) {
      Span span = Span.parse(duration);
      if (span == null || !total.hasOneSign()) {
        return StringValue.EMPTY;
      }
      total = total.plus(span);
    }
    return StringValue.of(total.text());
  }

  /** Only the fields that both have count. */
  private static Sequence difference(Args args) {
    Moment first = withYear(args.string(0));
    Moment second = withYear(args.string(1));
    if (first == null || second == null) {
      return StringValue.EMPTY;
    }
    Moment start = first.keeping(second.fields());
    Moment end = second.keeping(first.fields());
    Span span =
        start.has(Moment.DAY)
            ? end.sinceEpoch().plus(start.sinceEpoch().negated())
            : Span.of((double) end.months() - start.months(), 0, 0);
    return StringValue.of(span.text());
  }

  private static double seconds(String text) {
    Moment moment = withYear(text);
    Span span = moment != null ? moment.sinceEpoch() : Span.parse(text);
    return span == null ? Double.NaN : span.inSeconds();
  }
}
