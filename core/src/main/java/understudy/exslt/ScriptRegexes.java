package understudy.exslt;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.host.ScriptRegexHost;
import understudy.xdm.BooleanValue;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;

/** EXSLT's regular expressions, whose syntax is JavaScript's. The flags are g and i. */
final class ScriptRegexes {
  private static final String SEARCH =
      "($text as xs:string, $pattern as xs:string, [$flags as xs:string]) as ";

  private ScriptRegexes() {}

  static void register(Library lib) {
    lib.add(
        "regexp:test" + SEARCH + "xs:boolean",
        args -> BooleanValue.of(!find(args.string(0), args.string(1), flags(args)).isEmpty()));
    lib.add("regexp:match" + SEARCH + "node()*", Depends.OTHER, ScriptRegexes::match);
    lib.add(
        "regexp:replace($text as xs:string, $pattern as xs:string, $flags as xs:string, $with as xs:string) as xs:string",
        ScriptRegexes::replace);
  }

  private static String flags(Args args) {
    return args.count() > 2 ? args.string(2) : "";
  }

  private static List<List<String>> find(String text, String pattern, String flags) {
    List<List<String>> matches =
        ScriptRegexHost.HOST.find(text, pattern, flags.contains("i"), flags.contains("g"));
    if (matches == null) {
      throw new XdmError("FORX0002", XdmError.quote(pattern) + " is not a regular expression");
    }
    return matches;
  }

  /** With g, every match; without it, the first match and its groups. */
  private static Sequence match(Args args) {
    String flags = flags(args);
    List<String> texts = new ArrayList<>();
    for (List<String> groups : find(args.string(0), args.string(1), flags)) {
      for (int i = 0; i < (flags.contains("g") ? 1 : groups.size()); i++) {
        texts.add(groups.get(i));
      }
    }
    return Exslt.elements("match", texts, args);
  }

  private static Sequence replace(Args args) {
    String text = args.string(0);
    String pattern = args.string(1);
    String flags = flags(args);
    find("", pattern, flags);
    return StringValue.of(
        ScriptRegexHost.HOST.replace(
            text, pattern, flags.contains("i"), flags.contains("g"), args.string(3)));
  }
}
