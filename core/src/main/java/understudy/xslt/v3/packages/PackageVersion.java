package understudy.xslt.v3.packages;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Numerals;
import understudy.host.NumberHost;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xslt.compile.StyleElement;

/**
 * A package's version (XSLT 3.0 §3.5.1).
 *
 * @param suffix what follows the hyphen; a version with one comes before the same without
 */
record PackageVersion(List<Double> numbers, String suffix) implements Comparable<PackageVersion> {
  /** Null if the text is not a version. */
  static @Nullable PackageVersion parse(String text) {
    List<Double> numbers = new ArrayList<>();
    int end = -1;
    do {
      int start = end + 1;
      end = Numerals.endOfDigits(text, start);
      if (end == start) {
        return null;
      }
      numbers.add(NumberHost.HOST.parse(text.substring(start, end)));
    } while (text.startsWith(".", end));
    String suffix = text.substring(Math.min(end + 1, text.length()));
    return end == text.length() || (text.charAt(end) == '-' && XmlChars.isNcName(suffix))
        ? new PackageVersion(numbers, suffix)
        : null;
  }

  static PackageVersion require(String text, StyleElement element) {
    PackageVersion version = parse(Whitespace.trim(text));
    if (version == null) {
      throw element.error("XTSE0020", XdmError.quote(text) + " is not a package version");
    }
    return version;
  }

  private double number(int index) {
    return index < numbers.size() ? numbers.get(index) : 0;
  }

  @Override
  public int compareTo(PackageVersion other) {
    for (int i = 0; i < Math.max(numbers.size(), other.numbers.size()); i++) {
      if (number(i) != other.number(i)) {
        return number(i) < other.number(i) ? -1 : 1;
      }
    }
    return suffix.isEmpty() || other.suffix.isEmpty()
        ? other.suffix.length() - suffix.length()
        : suffix.compareTo(other.suffix);
  }

  /** Whether it is in any of the comma-separated ranges of an {@code xsl:use-package}. */
  boolean isIn(String ranges, StyleElement element) {
    boolean found = false;
    for (int start = 0, end; start <= ranges.length(); start = end + 1) {
      end = (ranges + ",").indexOf(',', start);
      found |= isInRange(Whitespace.collapse(ranges.substring(start, end)), element);
    }
    return found;
  }

  private boolean isInRange(String range, StyleElement element) {
    int to = (" " + range).indexOf(" to ");
    if (to >= 0) {
      String upper = range.substring(to + "to ".length());
      boolean isLowEnough =
          isInRange(upper, element) || compareTo(require(upper.replace(".*", ""), element)) < 0;
      return (to == 0 || compareTo(require(range.substring(0, to), element)) >= 0) && isLowEnough;
    }
    if (range.endsWith("+")) {
      return compareTo(require(range.substring(0, range.length() - 1), element)) >= 0;
    }
    if (!range.endsWith(".*")) {
      return range.equals("*") || compareTo(require(range, element)) == 0;
    }
    List<Double> prefix = require(range.substring(0, range.length() - 2), element).numbers;
    boolean starts = true;
    for (int i = 0; i < prefix.size(); i++) {
      starts &= number(i) == prefix.get(i);
    }
    return starts;
  }
}
