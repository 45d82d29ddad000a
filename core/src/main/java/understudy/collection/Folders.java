package understudy.collection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists folders, on a platform that has them. It decides which may be read. */
public interface Folders {
  Folders NONE = (uri, recurses) -> null;

  /** {@code modified} is in milliseconds since 1970. */
  record Entry(String uri, String name, double size, double modified) {}

  /** The files in a folder, or in its whole tree. Null if the URI is not that of a folder. */
  @Nullable List<Entry> list(String uri, boolean recurses);
}
