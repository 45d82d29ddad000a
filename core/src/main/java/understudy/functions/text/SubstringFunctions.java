package understudy.functions.text;

import java.util.Objects;
import understudy.expr.Args;
import understudy.expr.Environment;
import understudy.expr.Library;
import understudy.expr.function.Collating;
import understudy.functions.core.MeasuredText;
import understudy.xdm.BooleanValue;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.atomic.Collation;

/** The functions that look for one string in another, under a collation (F&amp;O 3.1 §5.5). */
public final class SubstringFunctions {
  private static final String PARAMETERS =
      "($arg1 as xs:string?, $arg2 as xs:string?, [$collation as xs:string]) as ";

  /** A search, as the text, the string that is wanted, and the collation. */
  private record Search(String text, String wanted, Collation collation) {
    /** The start of the first match, or -1. */
    int start() {
      String key = collation.key(text);
      if (key != null) {
        return key.indexOf(Objects.requireNonNull(collation.key(wanted)));
      }
      int start = 0;
      while (start <= text.length() && end(start) < 0) {
        start++;
      }
      if (start > text.length()) {
        return -1;
      }
      // The match is the shortest one, so it does not begin with characters that are ignored.
      int end = end(start);
      while (start < end && matches(start + 1, end)) {
        start++;
      }
      return start;
    }

    /** The end of the shortest match that begins there, or -1. */
    int end(int start) {
      if (collation.key("") != null) {
        int end = start + wanted.length();
        return end <= text.length() && matches(start, end) ? end : -1;
      }
      for (int end = start; end <= text.length(); end++) {
        if (matches(start, end)) {
          return end;
        }
      }
      return -1;
    }

    boolean isAtEnd() {
      boolean keepsLength = collation.key("") != null;
      for (int start = keepsLength ? text.length() - wanted.length() : text.length();
          start >= 0;
          start--) {
        boolean matches = matches(start, text.length());
        if (matches || keepsLength) {
          return matches;
        }
      }
      return false;
    }

    private boolean matches(int start, int end) {
      return collation.equal(text.substring(start, end), wanted);
    }
  }

  private SubstringFunctions() {}

  public static void register(Library lib) {
    lib.add(
        "fn:contains" + PARAMETERS + "xs:boolean",
        args -> BooleanValue.of(search(args).start() >= 0));
    lib.add(
        "fn:starts-with" + PARAMETERS + "xs:boolean",
        args -> BooleanValue.of(search(args).end(0) >= 0));
    lib.add(
        "fn:ends-with" + PARAMETERS + "xs:boolean",
        args -> BooleanValue.of(search(args).isAtEnd()));
    lib.add(
        "fn:substring-before" + PARAMETERS + "xs:string",
        args -> StringValue.of(args.string(0).substring(0, Math.max(0, search(args).start()))));
    lib.add(
        "fn:substring-after" + PARAMETERS + "xs:string",
        args -> after(search(args), args.environment()));
  }

  private static Search search(Args args) {
    return new Search(args.string(0), args.string(1), Collating.of(args, 2));
  }

  private static Sequence after(Search search, Environment run) {
    int start = search.start();
    return start < 0
        ? StringValue.EMPTY
        : StringValue.of(MeasuredText.suffix(search.text, search.end(start), run));
  }
}
