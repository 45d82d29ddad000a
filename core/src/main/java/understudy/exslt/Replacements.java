package understudy.exslt;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.host.TextBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.tree.LooseNode;

/**
 * {@code str:replace}. As in libxslt, it gives one text node, and at each place the longest match
 * wins.
 */
final class Replacements {
  private Replacements() {}

  static void register(Library lib) {
    lib.add(
        "str:replace($text as xs:string, $search as item()*, $replace as item()*) as node()*",
        Depends.OTHER,
        Replacements::replace);
  }

  private static Sequence replace(Args args) {
    String text = args.string(0);
    List<String> searches = strings(args, 1);
    List<String> replacements = strings(args, 2);
    while (replacements.size() < searches.size()) {
      replacements.add("");
    }
    // The empty string matches between two characters that nothing else replaces.
    int empty = searches.indexOf("");
    String between = empty < 0 ? "" : replacements.get(empty);
    TextBuffer out = TextBuffer.create();
    int copied = 0;
    for (int at = 0; at < text.length(); ) {
      int match = longestAt(text, at, searches);
      if (match >= 0) {
        out.append(text, copied, at).append(replacements.get(match));
        at += searches.get(match).length();
        copied = at;
        continue;
      }
      if (!between.isEmpty() && copied < at) {
        out.append(text, copied, at).append(between);
        copied = at;
      }
      at += Character.charCount(text.codePointAt(at));
    }
    return LooseNode.text(out.append(text, copied, text.length()).text());
  }

  private static int longestAt(String text, int at, List<String> searches) {
    int best = -1;
    int bestLength = 0;
    for (int i = 0; i < searches.size(); i++) {
      String search = searches.get(i);
      if (search.length() > bestLength && text.startsWith(search, at)) {
        best = i;
        bestLength = search.length();
      }
    }
    return best;
  }

  private static List<String> strings(Args args, int index) {
    List<String> strings = new ArrayList<>();
    args.get(index).forEach(item -> strings.add(args.context().conversions().string(item)));
    return strings;
  }
}
