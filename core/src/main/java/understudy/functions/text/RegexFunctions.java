package understudy.functions.text;

import java.util.function.Consumer;
import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.host.TextBuffer;
import understudy.regex.Regex;
import understudy.xdm.BooleanValue;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.TreeBuilder;

/** The functions that take regular expressions (F&amp;O 3.1 §5.6). */
public final class RegexFunctions {
  private static final String INPUT = "($input as xs:string?, $pattern as xs:string";
  private static final String FLAGS = ", [$flags as xs:string]) as ";

  private RegexFunctions() {}

  public static void register(Library lib) {
    lib.add(
        "fn:matches" + INPUT + FLAGS + "xs:boolean",
        args -> BooleanValue.of(regex(args, 2).isFoundIn(args.string(0))));
    lib.add(
        "fn:replace" + INPUT + ", $replacement as xs:string" + FLAGS + "xs:string",
        RegexFunctions::replace);
    lib.add("fn:tokenize" + INPUT + FLAGS + "xs:string*", RegexFunctions::tokenize);
    lib.add("fn:tokenize($input as xs:string?) as xs:string*", RegexFunctions::words);
    lib.add(
        "fn:analyze-string" + INPUT + FLAGS + "element()", Depends.OTHER, RegexFunctions::analyze);
  }

  private static Regex regex(Args args, int flags) {
    return Regex.of(args.string(1), args.count() > flags ? args.string(flags) : "");
  }

  private static Regex separator(Args args, int flags) {
    Regex regex = regex(args, flags);
    if (regex.matchesEmpty()) {
      throw new XdmError("FORX0003", XdmError.quote(args.string(1)) + " matches the empty string");
    }
    return regex;
  }

  /** Gives the text before, between and after the matches, and the matches, in their order. */
  private static void split(
      String text,
      Regex regex,
      boolean withGroups,
      Consumer<String> between,
      Consumer<Regex.Match> matched) {
    int end = 0;
    for (Regex.Match match = regex.find(text, 0, withGroups);
        match != null;
        match = regex.find(text, end, withGroups)) {
      between.accept(text.substring(end, match.start(0)));
      matched.accept(match);
      if (match.end(0) == match.start(0)) {
        throw new XdmError("FORX0003", "the regular expression matches an empty part of the input");
      }
      end = match.end(0);
    }
    between.accept(text.substring(end));
  }

  private static Sequence replace(Args args) {
    Regex regex = separator(args, 3);
    Replacement replacement = new Replacement(args.string(2), regex);
    TextBuffer result = TextBuffer.create();
    split(
        args.string(0),
        regex,
        replacement.usesGroups(),
        result::append,
        match -> replacement.write(match, result));
    return StringValue.of(result.text());
  }

  private static Sequence tokenize(Args args) {
    Regex regex = separator(args, 2);
    ItemBuffer tokens = new ItemBuffer();
    if (!args.string(0).isEmpty()) {
      split(args.string(0), regex, false, token -> tokens.add(StringValue.of(token)), match -> {});
    }
    return tokens;
  }

  private static Sequence words(Args args) {
    ItemBuffer words = new ItemBuffer();
    for (String word : Whitespace.tokens(args.string(0))) {
      words.add(StringValue.of(word));
    }
    return words;
  }

  private static Sequence analyze(Args args) {
    Regex regex = separator(args, 2);
    String text = args.string(0);
    TreeBuilder out =
        TreeBuilder.ofElement(
            TreeInfo.temporary(args.staticContext().baseUri()),
            ContentRules.XSLT,
            args.environment().limits());
    open("analyze-string-result", out);
    split(
        text,
        regex,
        true,
        between -> {
          if (!between.isEmpty()) {
            open("non-match", out);
            out.text(between);
            out.endElement();
          }
        },
        match -> writeGroup(0, match, regex, text, out));
    out.endElement();
    return out.finish();
  }

  private static void writeGroup(
      int group, Regex.Match match, Regex regex, String text, Receiver out) {
    open(group == 0 ? "match" : "group", out);
    if (group > 0) {
      out.attribute(QName.of("nr"), Integer.toString(group));
    }
    int written = match.start(group);
    for (int inner = group + 1; inner <= regex.groups(); inner++) {
      if (regex.parentOf(inner) == group
          && match.start(inner) >= written
          && match.end(inner) <= match.end(group)) {
        out.text(text.substring(written, match.start(inner)));
        writeGroup(inner, match, regex, text, out);
        written = match.end(inner);
      }
    }
    out.text(text.substring(written, match.end(group)));
    out.endElement();
  }

  private static void open(String name, Receiver out) {
    out.startElement(new QName("", Uris.FN, name), Namespaces.NONE);
  }
}
