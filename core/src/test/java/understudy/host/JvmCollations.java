package understudy.host;

import java.text.Collator;
import java.util.Comparator;
import java.util.Locale;

/** The JDK's collator, which is near to the browser's for letters but ignores punctuation. */
public final class JvmCollations implements CollationHost {
  @Override
  public Comparator<String> collator(Options options) {
    Collator collator = Collator.getInstance(Locale.forLanguageTag(options.language()));
    collator.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
    collator.setStrength(
        switch (options.sensitivity()) {
          case "base" -> Collator.PRIMARY;
          case "accent" -> Collator.SECONDARY;
          default -> Collator.TERTIARY;
        });
    Comparator<String> order = collator::compare;
    return options.upperFirst() ? Comparator.comparing(JvmCollations::swapCase, order) : order;
  }

  private static String swapCase(String text) {
    StringBuilder swapped = new StringBuilder();
    text.codePoints()
        .map(c -> Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c))
        .forEach(swapped::appendCodePoint);
    return swapped.toString();
  }
}
