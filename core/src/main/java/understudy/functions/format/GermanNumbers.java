package understudy.functions.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Whitespace;

/** Numbers in German. {@code ordinal} is as {@link NumberWords#of} takes it. */
record GermanNumbers(@Nullable String ordinal) implements NumberWords {
  private static final List<String> UNITS =
      Whitespace.tokens(
          "null ein zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn"
              + " fünfzehn sechzehn siebzehn achtzehn neunzehn");
  private static final List<String> TENS =
      Whitespace.tokens("zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig");

  /** Endings of cardinals, each followed by the stem of the ordinal. */
  private static final List<String> IRREGULAR =
      Whitespace.tokens("ein erst drei dritt sieben siebt acht acht");

  private static final int MILLION = 1_000_000;

  @Override
  public @Nullable String spell(String digits) {
    if (digits.length() > 9) {
      return null;
    }
    int value = Integer.parseInt(digits);
    int millions = value / MILLION;
    int rest = value % MILLION;
    String high =
        millions == 0 ? "" : millions == 1 ? "eine Million" : compound(millions) + " Millionen";
    String words =
        high.isEmpty() || rest == 0
            ? value == 0 ? UNITS.get(0) : high + compound(rest)
            : high + " " + Numbering.capitalized(compound(rest));
    if (ordinal != null) {
      String stem =
          rest == 0 ? words.replace("eine M", "einm").replace(" Millionen", "million") : words;
      words = stem(stem, value) + (ordinal.startsWith("-") ? ordinal.substring(1) : "e");
    } else if (value % 100 == 1) {
      words += "s";
    }
    return Numbering.capitalized(words);
  }

  /** A number below a million, which is one word. Zero is none. */
  private static String compound(int value) {
    if (value >= 1000) {
      return compound(value / 1000) + "tausend" + compound(value % 1000);
    }
    if (value >= 100) {
      return compound(value / 100) + "hundert" + compound(value % 100);
    }
    if (value >= 20) {
      return (value % 10 == 0 ? "" : compound(value % 10) + "und") + TENS.get(value / 10 - 2);
    }
    return value == 0 ? "" : UNITS.get(value);
  }

  private static String stem(String cardinal, int value) {
    for (int i = 0; i < IRREGULAR.size(); i += 2) {
      if (cardinal.endsWith(IRREGULAR.get(i))) {
        return cardinal.substring(0, cardinal.length() - IRREGULAR.get(i).length())
            + IRREGULAR.get(i + 1);
      }
    }
    return cardinal + (value == 0 || (value % 100 > 0 && value % 100 < 20) ? "t" : "st");
  }

  @Override
  public String suffix(String digits) {
    return ordinal == null ? "" : ".";
  }
}
