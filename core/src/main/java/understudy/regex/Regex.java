package understudy.regex;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.RegexHost;
import understudy.host.StringMap;
import understudy.xdm.XdmError;

/** A regular expression of XPath (F&amp;O 3.1 §5.6.1), which the host runs. */
public final class Regex {
  private static final int MOST_KEPT = 500;

  private static StringMap<Regex> cache = StringMap.create();
  private static int cached;

  private final RegexHost.Compiled compiled;
  private final List<Integer> parents;
  private final boolean isLiteral;
  private final boolean matchesEmpty;

  private Regex(String pattern, String written) {
    // After a semicolon, Saxon takes flags of its own. With j, the syntax is that of the platform.
    int semicolon = (written + ";").indexOf(';');
    String flags = written.substring(0, semicolon).replace("!", "");
    boolean isExtended = written.indexOf('j', semicolon) >= 0 || written.indexOf('!') >= 0;
    if (isExtended && pattern.startsWith("(?i)")) {
      pattern = pattern.substring("(?i)".length());
      flags += "i";
    }
    for (int i = 0; i < flags.length(); i++) {
      if ("smixq".indexOf(flags.charAt(i)) < 0) {
        throw new XdmError(
            "FORX0001", XdmError.quote(flags) + " are not flags of a regular expression");
      }
    }
    Translator translator = new Translator(pattern, flags, isExtended, false);
    String source = translator.translate();
    if (flags.contains("i") && translator.testsCase()) {
      // The host's flag would make a test for capitals pass small letters too, which XPath's does
      // not.
      translator = new Translator(pattern, flags, isExtended, true);
      source = translator.translate();
    }
    compiled = RegexHost.HOST.compile(source, translator.leavesCaseToHost());
    parents = translator.parents();
    isLiteral = flags.contains("q");
    matchesEmpty = compiled.isFoundIn("");
  }

  /** Recent ones are kept, so that asking again costs little. */
  public static Regex of(String pattern, String flags) {
    String key =
        flags.isEmpty() && !pattern.startsWith("/")
            ? pattern
            : "/" + flags.length() + flags + pattern;
    Regex regex = cache.get(key);
    if (regex == null) {
      regex = new Regex(pattern, flags);
      remember(key, regex);
    }
    return regex;
  }

  private static void remember(String key, Regex regex) {
    if (++cached > MOST_KEPT) {
      cache = StringMap.create();
      cached = 1;
    }
    cache.put(key, regex);
  }

  public boolean isFoundIn(String text) {
    return compiled.isFoundIn(text);
  }

  public boolean matchesEmpty() {
    return matchesEmpty;
  }

  /** Whether the flag {@code q} is set. */
  public boolean isLiteral() {
    return isLiteral;
  }

  public int groups() {
    return parents.size();
  }

  /** The group that another stands in; zero is the whole expression. */
  public int parentOf(int group) {
    return parents.get(group - 1);
  }

  /** The first match from an offset on. Finding its groups too takes longer. */
  public @Nullable Match find(String text, int from, boolean withGroups) {
    int[] offsets = compiled.find(text, from, withGroups ? groups() : 0);
    return offsets == null ? null : new Match(text, offsets);
  }

  /** Where a match and its groups are. Group zero is the whole. */
  public static final class Match {
    private final String text;
    private final int[] offsets;

    private Match(String text, int[] offsets) {
      this.text = text;
      this.offsets = offsets;
    }

    /** -1 for a group that took no part, or does not exist. */
    public int start(int group) {
      return group >= 0 && group < offsets.length / 2 ? offsets[group * 2] : -1;
    }

    public int end(int group) {
      return offsets[group * 2 + 1];
    }

    public String group(int group) {
      return start(group) < 0 ? "" : text.substring(start(group), end(group));
    }
  }
}
