package understudy.exslt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.host.TextBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/** Joins and splits strings. Empty tokens are left out. */
final class Tokens {
  private Tokens() {}

  static void register(Library lib) {
    lib.add("str:concat($nodes as node()*) as xs:string", Tokens::concat);
    lib.add(
        "str:split($text as xs:string, [$separator as xs:string]) as node()*",
        Depends.OTHER,
        Tokens::split);
    lib.add(
        "str:tokenize($text as xs:string, [$delimiters as xs:string]) as node()*",
        Depends.OTHER,
        Tokens::tokenize);
  }

  private static Sequence concat(Args args) {
    TextBuffer text = TextBuffer.create();
    args.nodes(0).forEach(node -> text.append(node.stringValue()));
    return StringValue.of(text.text());
  }

  private static Sequence split(Args args) {
    String text = args.string(0);
    String separator = args.count() > 1 ? args.string(1) : " ";
    return tokens(
        text,
        separator.isEmpty(),
        at -> text.startsWith(separator, at) ? separator.length() : 0,
        args);
  }

  private static Sequence tokenize(Args args) {
    String text = args.string(0);
    String delimiters = args.count() > 1 ? args.string(1) : " \t\r\n";
    return tokens(
        text,
        delimiters.isEmpty(),
        at ->
            delimiters.indexOf(text.codePointAt(at)) >= 0
                ? Character.charCount(text.codePointAt(at))
                : 0,
        args);
  }

  /** {@code gapAt} gives the length of the separator at an index, or zero. */
  private static Sequence tokens(
      String text, boolean eachCharacter, IntFunction<Integer> gapAt, Args args) {
    List<String> tokens = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < text.length(); ) {
      int gap = gapAt.apply(at);
      int end = gap > 0 ? at : at + Character.charCount(text.codePointAt(at));
      at = end + gap;
      if (gap > 0 || eachCharacter || at == text.length()) {
        tokens.add(text.substring(start, end));
        start = at;
      }
    }
    tokens.removeIf(String::isEmpty);
    return Exslt.elements("token", tokens, args);
  }
}
