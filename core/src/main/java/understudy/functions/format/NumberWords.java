package understudy.functions.format;

import org.jspecify.annotations.Nullable;
import understudy.xdm.XmlChars;

/** How a language spells numbers and marks ordinals. Numbers are given as their decimal digits. */
public interface NumberWords {
  /**
   * English stands in for every language but German.
   *
   * @param ordinal null for cardinals; otherwise any ending that is asked for, such as {@code -er}
   */
  static NumberWords of(String language, @Nullable String ordinal) {
    return is(language, "de") ? new GermanNumbers(ordinal) : new EnglishNumbers(ordinal != null);
  }

  /** Whether a language tag is that of a language, or of one of its varieties. */
  static boolean is(String tag, String language) {
    return (XmlChars.asciiLowerCase(tag) + "-").startsWith(language + "-");
  }

  /** In title case; null if the number is too large. */
  @Nullable String spell(String digits);

  /** What follows the number when it is written in digits. */
  String suffix(String digits);
}
