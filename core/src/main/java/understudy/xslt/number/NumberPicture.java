package understudy.xslt.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import understudy.host.TextBuffer;
import understudy.host.TextHost;

/**
 * The {@code format} of {@code xsl:number}, split into tokens and what stands around them.
 *
 * @param separators the text before each token; the first is the prefix
 */
public record NumberPicture(List<String> tokens, List<String> separators, String suffix) {
  public static NumberPicture parse(String format) {
    List<String> tokens = new ArrayList<>();
    List<String> separators = new ArrayList<>();
    int start = 0;
    while (true) {
      int tokenStart = endOfRun(format, start, false);
      int tokenEnd = endOfRun(format, tokenStart, true);
      if (tokenEnd == tokenStart && !tokens.isEmpty()) {
        return new NumberPicture(tokens, separators, format.substring(start));
      }
      separators.add(format.substring(start, tokenStart));
      tokens.add(tokenEnd == tokenStart ? "1" : format.substring(tokenStart, tokenEnd));
      start = tokenEnd;
    }
  }

  private static int endOfRun(String format, int start, boolean alphanumeric) {
    int end = start;
    while (end < format.length()
        && TextHost.HOST.isAlphanumeric(format.codePointAt(end)) == alphanumeric) {
      end += Character.charCount(format.codePointAt(end));
    }
    return end;
  }

  /** {@code numeral} writes one number as a token asks. */
  public <N> String format(List<N> numbers, BiFunction<N, String, String> numeral) {
    TextBuffer text = TextBuffer.create().append(separators.get(0));
    for (int i = 0; i < numbers.size(); i++) {
      int token = Math.min(i, tokens.size() - 1);
      if (i > 0) {
        text.append(token == 0 ? "." : separators.get(token));
      }
      text.append(numeral.apply(numbers.get(i), tokens.get(token)));
    }
    return text.append(suffix).text();
  }
}
