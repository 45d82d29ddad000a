package understudy.xdm.atomic;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A way to compare strings. */
public interface Collation {
  Collation CODEPOINT = Collations.folding(text -> text);

  int compare(String a, String b);

  /**
   * A string that is the same for just those strings that are equal here, and as long as they are;
   * null if the collation has none.
   */
  default @Nullable String key(String text) {
    return null;
  }

  /** The same for strings that are equal here. */
  default int hash(String text) {
    return Objects.hashCode(key(text));
  }

  /** This collation, for the keys of one hash table. */
  default Collation forTable() {
    return key("") != null ? this : new HashingCollation(this);
  }

  default boolean equal(String a, String b) {
    return compare(a, b) == 0;
  }
}
