package understudy.bridge.host;

import java.util.Comparator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The default collation, worked out here for printable ASCII. That is several times faster than a
 * call of {@code Intl.Collator}, and spares most pages the time that it takes to make one.
 */
final class EnglishOrder implements Comparator<String> {
  /** CLDR's root order, in which a letter's two cases differ only if nothing else does. */
  private static final String ORDER =
      "\t\n\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$0123456789abcdefghijklmnopqrstuvwxyz";

  private final byte[] weights = new byte[128];
  private final boolean upperFirst;
  private final Supplier<Comparator<String>> makeGeneral;
  private @Nullable Comparator<String> general;

  EnglishOrder(boolean upperFirst, Supplier<Comparator<String>> makeGeneral) {
    this.upperFirst = upperFirst;
    this.makeGeneral = makeGeneral;
    for (int c = 0; c < weights.length; c++) {
      weights[c] = (byte) (ORDER.indexOf(c >= 'A' && c <= 'Z' ? c + 32 : c) + 1);
    }
  }

  @Override
  public int compare(String a, String b) {
    int byCase = 0;
    for (int i = 0; ; i++) {
      int left = weight(a, i);
      int right = weight(b, i);
      if (left == 0 || right == 0) {
        general = general == null ? makeGeneral.get() : general;
        return general.compare(a, b);
      }
      if (left != right || left < 0) {
        return left != right ? left - right : upperFirst ? byCase : -byCase;
      }
      byCase = byCase != 0 ? byCase : a.charAt(i) - b.charAt(i);
    }
  }

  /** -1 at the end, and 0 for a character that is not in the table. */
  private int weight(String text, int index) {
    return index >= text.length()
        ? -1
        : text.charAt(index) < weights.length ? weights[text.charAt(index)] : 0;
  }
}
