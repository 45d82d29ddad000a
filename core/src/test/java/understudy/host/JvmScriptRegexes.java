package understudy.host;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

public final class JvmScriptRegexes implements ScriptRegexHost {
  @Override
  public List<List<String>> find(String text, String pattern, boolean ignoreCase, boolean all) {
    try {
      return matcher(text, pattern, ignoreCase)
          .results()
          .limit(all ? Long.MAX_VALUE : 1)
          .map(
              match ->
                  java.util.stream.IntStream.rangeClosed(0, match.groupCount())
                      .mapToObj(i -> Objects.toString(match.group(i), ""))
                      .toList())
          .toList();
    } catch (PatternSyntaxException malformed) {
      return null;
    }
  }

  @Override
  public String replace(
      String text, String pattern, boolean ignoreCase, boolean all, String replacement) {
    Matcher matcher = matcher(text, pattern, ignoreCase);
    return all ? matcher.replaceAll(replacement) : matcher.replaceFirst(replacement);
  }

  private static Matcher matcher(String text, String pattern, boolean ignoreCase) {
    return Pattern.compile(pattern, ignoreCase ? Pattern.CASE_INSENSITIVE : 0).matcher(text);
  }
}
