package understudy.host;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public final class JvmRegexes implements RegexHost {
  @Override
  public Compiled compile(String source, boolean ignoresCase) {
    Pattern pattern =
        Pattern.compile(source, ignoresCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
    return new Compiled() {
      @Override
      public boolean isFoundIn(String text) {
        return pattern.matcher(text).find();
      }

      @Override
      public int[] find(String text, int from, int groups) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find(from)) {
          return null;
        }
        int[] offsets = new int[2 * groups + 2];
        Arrays.setAll(offsets, i -> i % 2 == 0 ? matcher.start(i / 2) : matcher.end(i / 2));
        return offsets;
      }
    };
  }
}
