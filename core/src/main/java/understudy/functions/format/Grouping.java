package understudy.functions.format;

import java.util.Map;
import java.util.Objects;
import understudy.host.TextBuffer;

/** Where separators go between digits. A position counts the digits between it and the point. */
public final class Grouping {
  private final Map<Integer, String> separators;
  private final int interval;

  private Grouping(Map<Integer, String> separators, int interval) {
    this.separators = separators;
    this.interval = interval;
  }

  public static Grouping every(int size, String separator) {
    return new Grouping(Map.of(size, separator), size);
  }

  /** Only at these positions. */
  static Grouping at(Map<Integer, String> separators) {
    return new Grouping(separators, 0);
  }

  /** Separators that are alike and evenly spread over a picture's digits go on beyond them. */
  static Grouping extending(Map<Integer, String> separators, int digits) {
    int first = Integer.MAX_VALUE;
    for (int position : separators.keySet()) {
      first = Math.min(first, position);
    }
    for (int position = 1; position <= digits; position++) {
      String wanted = position % first == 0 ? separators.get(first) : null;
      String found = separators.get(position);
      if (!Objects.equals(found, wanted) && (found != null || position < digits)) {
        return at(separators);
      }
    }
    return new Grouping(separators, separators.isEmpty() ? 0 : first);
  }

  /**
   * Writes ASCII digits in the family of {@code zero}, counting positions from their end or start.
   */
  String write(String digits, int zero, boolean fromEnd) {
    TextBuffer text = TextBuffer.create();
    for (int i = 0; i < digits.length(); i++) {
      int position = fromEnd ? digits.length() - i : i;
      String separator =
          i == 0
              ? null
              : separators.get(interval > 0 && position % interval == 0 ? interval : position);
      text.append(separator == null ? "" : separator)
          .appendCodePoint(zero + digits.charAt(i) - '0');
    }
    return text.text();
  }
}
