package understudy.host;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Turns bytes into text, for the encodings of the WHATWG Encoding Standard. */
public interface DecodingHost {
  DecodingHost HOST = ServiceLoader.load(DecodingHost.class).iterator().next();

  /**
   * Null if the label is unknown or, when {@code strict}, if the bytes are malformed. Otherwise
   * malformed bytes become U+FFFD.
   */
  @Nullable String decode(byte[] bytes, String label, boolean strict);

  /** Whether a known encoding is to hold a character as it is. A host that cannot tell says no. */
  default boolean encodes(String label, int codePoint, boolean canBeEscaped) {
    return false;
  }
}
