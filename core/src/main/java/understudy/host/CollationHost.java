package understudy.host;

import java.util.Comparator;
import java.util.ServiceLoader;

/** Language-aware string comparison, by the Unicode Collation Algorithm. */
public interface CollationHost {
  CollationHost HOST = ServiceLoader.load(CollationHost.class).iterator().next();

  /** A malformed or unknown language falls back to English. */
  Comparator<String> collator(Options options);

  /**
   * The choices that {@code Intl.Collator} offers.
   *
   * @param sensitivity base, accent, case or variant
   */
  record Options(
      String language,
      boolean upperFirst,
      String sensitivity,
      boolean numeric,
      boolean ignorePunctuation) {}
}
