package understudy.xdm.atomic;

import java.util.Comparator;
import understudy.host.CollationHost;
import understudy.host.TextBuffer;
import understudy.host.TextHost;

/**
 * A language's order as Saxon-HE has it from Java: spaces and hyphens count only between strings
 * that are otherwise alike, so that Newark comes before New York.
 */
public final class LetterByLetter implements Collation {
  private final Comparator<String> full;
  private final boolean ignoresGaps;

  public LetterByLetter(CollationHost.Options options) {
    this.full = CollationHost.HOST.collator(options);
    this.ignoresGaps = options.sensitivity().equals("base");
  }

  @Override
  public int compare(String a, String b) {
    String x = letters(a);
    String y = letters(b);
    int order = full.compare(x, y);
    if ((x.length() == a.length() && y.length() == b.length()) || ignoresGaps) {
      return order;
    }
    // A gap weighs as an accent does: less than a letter, and more than case.
    int gaps = order == 0 || differInCaseAlone(x, y) ? gaps(a).compareTo(gaps(b)) : 0;
    return gaps == 0 ? order : gaps;
  }

  private boolean differInCaseAlone(String x, String y) {
    return full.compare(TextHost.HOST.lowerCase(x), TextHost.HOST.lowerCase(y)) == 0;
  }

  private static String letters(String text) {
    return text.replace(" ", "").replace("-", "").replace("\n", "").replace("\t", "");
  }

  /** The gaps in their places, with something that sorts before them for each other character. */
  private static String gaps(String text) {
    TextBuffer gaps = TextBuffer.create();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      gaps.append(c <= ' ' || c == '-' ? c : '\0');
    }
    return gaps.text();
  }
}
