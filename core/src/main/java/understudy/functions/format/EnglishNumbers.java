package understudy.functions.format;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Whitespace;

/** Numbers in English. As in Saxon, only an ordinal has a hyphen: twenty one, twenty-first. */
record EnglishNumbers(boolean isOrdinal) implements NumberWords {
  private static final List<String> UNITS =
      Whitespace.tokens(
          "Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve Thirteen Fourteen"
              + " Fifteen Sixteen Seventeen Eighteen Nineteen");
  private static final List<String> TENS =
      Whitespace.tokens("Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety");
  private static final List<String> POWERS =
      Whitespace.tokens("Thousand Million Billion Trillion Quadrillion Quintillion");

  /** Endings of cardinals, each followed by that of the ordinal. */
  private static final List<String> IRREGULAR =
      Whitespace.tokens(
          "One First Two Second Three Third Five Fifth Eight Eighth Nine Ninth Twelve Twelfth y ieth");

  @Override
  public @Nullable String spell(String digits) {
    if (digits.length() > 3 * (POWERS.size() + 1)) {
      return null;
    }
    String words = "";
    for (int power = (digits.length() - 1) / 3; power >= 0; power--) {
      int end = digits.length() - 3 * power;
      int group = Integer.parseInt(digits.substring(Math.max(0, end - 3), end));
      if (group > 0 || digits.length() == 1) {
        words += words.isEmpty() ? "" : power == 0 && group < 100 ? " and " : " ";
        words +=
            belowThousand(group, isOrdinal && power == 0 ? "-" : " ")
                + (power > 0 ? " " + POWERS.get(power - 1) : "");
      }
    }
    return isOrdinal ? ordinal(words) : words;
  }

  private static String belowThousand(int value, String joint) {
    if (value >= 100) {
      return UNITS.get(value / 100)
          + " Hundred"
          + (value % 100 == 0 ? "" : " and " + belowThousand(value % 100, joint));
    }
    return value < 20
        ? UNITS.get(value)
        : TENS.get(value / 10 - 2) + (value % 10 == 0 ? "" : joint + UNITS.get(value % 10));
  }

  private static String ordinal(String cardinal) {
    for (int i = 0; i < IRREGULAR.size(); i += 2) {
      if (cardinal.endsWith(IRREGULAR.get(i))) {
        return cardinal.substring(0, cardinal.length() - IRREGULAR.get(i).length())
            + IRREGULAR.get(i + 1);
      }
    }
    return cardinal + "th";
  }

  @Override
  public String suffix(String digits) {
    if (!isOrdinal) {
      return "";
    }
    boolean isTeen = digits.length() > 1 && digits.charAt(digits.length() - 2) == '1';
    return switch (isTeen ? '0' : digits.charAt(digits.length() - 1)) {
      case '1' -> "st";
      case '2' -> "nd";
      case '3' -> "rd";
      default -> "th";
    };
  }
}
