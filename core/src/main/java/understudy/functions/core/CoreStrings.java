package understudy.functions.core;

import understudy.expr.Args;
import understudy.expr.Conversions;
import understudy.expr.Library;
import understudy.host.TextBuffer;
import understudy.host.TextHost;
import understudy.xdm.BooleanValue;
import understudy.xdm.IntegerValue;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;

/** XPath 1.0 §4.2. */
final class CoreStrings {
  private static final String TWO_STRINGS = "($arg1 as xs:string?, $arg2 as xs:string?) as ";

  private CoreStrings() {}

  static void register(Library lib) {
    lib.add(
        "fn:string([$arg as item()? := .]) as xs:string", args -> StringValue.of(args.string(0)));
    lib.add(
        "fn:concat($arg1 as xs:anyAtomicType?, $arg2 as xs:anyAtomicType?, ...) as xs:string",
        CoreStrings::concat);
    lib.add(
        "fn:starts-with" + TWO_STRINGS + "xs:boolean",
        args -> BooleanValue.of(args.string(0).startsWith(args.string(1))));
    lib.add(
        "fn:contains" + TWO_STRINGS + "xs:boolean",
        args -> BooleanValue.of(args.string(0).contains(args.string(1))));
    lib.add("fn:substring-before" + TWO_STRINGS + "xs:string", CoreStrings::before);
    lib.add("fn:substring-after" + TWO_STRINGS + "xs:string", CoreStrings::after);
    lib.add(
        "fn:substring($source as xs:string?, $start as xs:double, [$length as xs:double]) as xs:string",
        CoreStrings::substring);
    lib.add(
        "fn:string-length([$arg as xs:string? := .]) as xs:integer",
        args -> IntegerValue.of(MeasuredText.count(args.string(0), args.environment())));
    lib.add(
        "fn:normalize-space([$arg as xs:string? := .]) as xs:string",
        args -> StringValue.of(Whitespace.collapse(args.string(0))));
    lib.add(
        "fn:translate($arg as xs:string?, $from as xs:string, $to as xs:string) as xs:string",
        CoreStrings::translate);
  }

  private static Sequence concat(Args args) {
    String text = args.string(0);
    for (int i = 1; i < args.count(); i++) {
      text += args.string(i);
    }
    return StringValue.of(text);
  }

  private static Sequence before(Args args) {
    String text = args.string(0);
    return StringValue.of(text.substring(0, Math.max(text.indexOf(args.string(1)), 0)));
  }

  private static Sequence after(Args args) {
    String text = args.string(0);
    String separator = args.string(1);
    int index = text.indexOf(separator);
    return index < 0
        ? StringValue.EMPTY
        : StringValue.of(MeasuredText.suffix(text, index + separator.length(), args.environment()));
  }

  private static Sequence substring(Args args) {
    Conversions conversions = args.context().conversions();
    String text = args.string(0);
    double start = conversions.round(args.number(1));
    double end =
        args.count() > 2 ? start + conversions.round(args.number(2)) : Double.POSITIVE_INFINITY;
    double from = Math.max(start, 1) - 1;
    double to = Math.min(end - 1, text.length());
    // A comparison with NaN is false, which is what the definition asks for.
    return start < end && from < to
        ? StringValue.of(MeasuredText.slice(text, (int) from, (int) to, args.environment()))
        : StringValue.EMPTY;
  }

  private static Sequence translate(Args args) {
    String text = args.string(0);
    String from = args.string(1);
    String to = args.string(2);
    boolean hasPairs = TextHost.HOST.hasSurrogates(from) || TextHost.HOST.hasSurrogates(to);
    TextBuffer result = TextBuffer.create();
    int copied = 0;
    for (int i = 0, next; i < text.length(); i = next) {
      int codePoint = text.codePointAt(i);
      next = i + Character.charCount(codePoint);
      int found = from.indexOf(codePoint);
      if (found >= 0) {
        result.append(text, copied, i);
        copied = next;
        if (hasPairs) {
          int rank = from.codePointCount(0, found);
          result.append(Codepoints.slice(to, rank, rank + 1));
        } else if (found < to.length()) {
          result.append(to.charAt(found));
        }
      }
    }
    return StringValue.of(result.append(text, copied, text.length()).text());
  }
}
