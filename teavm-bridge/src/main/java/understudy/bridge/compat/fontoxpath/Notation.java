package understudy.bridge.compat.fontoxpath;

import java.util.function.Supplier;
import understudy.xdm.Digits;

/**
 * fontoxpath writes a double as JavaScript does, {@code 1828800}, where XPath has {@code 1.8288E6},
 * and its users put that text into documents. So an evaluation does the same from when it first
 * takes a node or a number from its caller. One that takes neither keeps to the standard.
 */
final class Notation {
  private static final int JAVASCRIPT_PLAIN_DIGITS = 21;

  private Notation() {}

  /** Does some work without the notation of the work around it, and without changing that. */
  static <T> T standardAtFirst(Supplier<T> work) {
    int outer = Digits.extraPlainDigits;
    Digits.extraPlainDigits = 0;
    try {
      return work.get();
    } finally {
      Digits.extraPlainDigits = outer;
    }
  }

  static void useJavaScripts() {
    Digits.extraPlainDigits = JAVASCRIPT_PLAIN_DIGITS - Digits.PLAIN_DIGITS;
  }
}
