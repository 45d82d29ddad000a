package understudy.xpath.v3;

import org.jspecify.annotations.Nullable;

/**
 * A name as it is written, before its prefix is looked up.
 *
 * @param uri what stands in the braces of {@code Q{uri}local}; otherwise null
 */
public record Name(String prefix, @Nullable String uri, String local, int offset) {
  /** Whether it has neither prefix nor braces, and so might be a keyword. */
  public boolean isBare() {
    return prefix.isEmpty() && uri == null;
  }

  @Override
  public String toString() {
    return (uri != null ? "Q{" + uri + "}" : prefix.isEmpty() ? "" : prefix + ":") + local;
  }
}
