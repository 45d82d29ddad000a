package understudy.functions.format;

import understudy.expr.Numerals;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;

/**
 * What stands in square brackets in the picture of a date (F&amp;O 3.1 §9.8.4.1).
 *
 * @param modifier the second presentation modifier, or a space
 * @param min the least width, or zero if none is given
 * @param max the greatest width, or {@link #UNLIMITED}
 */
record DateMarker(char component, String token, char modifier, int min, int max) {
  static final int UNLIMITED = Integer.MAX_VALUE;
  static final String INVALID = "FOFD1340";

  static DateMarker parse(String written) {
    String text = Whitespace.collapse(written).replace(" ", "");
    if (text.isEmpty() || "YMDdFWwHhPmsfZzCE".indexOf(text.charAt(0)) < 0) {
      throw invalid(written);
    }
    int comma = text.lastIndexOf(',');
    String token = text.substring(1, comma < 0 ? text.length() : comma);
    char last = token.isEmpty() ? ' ' : token.charAt(token.length() - 1);
    boolean isModified = "tco".indexOf(last) >= 0 || (last == 'a' && token.length() > 1);
    token = isModified ? token.substring(0, token.length() - 1) : token;
    String widths = comma < 0 ? "*" : text.substring(comma + 1);
    int dash = widths.indexOf('-');
    int min = width(dash < 0 ? widths : widths.substring(0, dash), 0, written);
    int max = width(dash < 0 ? "*" : widths.substring(dash + 1), UNLIMITED, written);
    if (min > max) {
      throw invalid(written);
    }
    return new DateMarker(
        text.charAt(0),
        token.isEmpty() ? defaultToken(text.charAt(0)) : token,
        isModified ? last : ' ',
        min,
        max);
  }

  private static int width(String text, int ofStar, String marker) {
    if (text.equals("*")) {
      return ofStar;
    }
    boolean isNumber =
        !text.isEmpty() && text.length() < 7 && Numerals.endOfDigits(text, 0) == text.length();
    if (!isNumber || Integer.parseInt(text) == 0) {
      throw invalid(marker);
    }
    return Integer.parseInt(text);
  }

  private static String defaultToken(char component) {
    return switch (component) {
      case 'F', 'C', 'E' -> "Nn";
      case 'P' -> "n";
      case 'm', 's' -> "01";
      case 'Z', 'z' -> ZonePicture.FULL;
      default -> "1";
    };
  }

  boolean hasWidth() {
    return min > 0 || max < UNLIMITED;
  }

  boolean asksForName() {
    return token.equals("n") || token.equals("N") || token.equals("Nn");
  }

  private static XdmError invalid(String marker) {
    return new XdmError(
        INVALID, XdmError.quote("[" + marker + "]") + " is not a component of a date picture");
  }
}
