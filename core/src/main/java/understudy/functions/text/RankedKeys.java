package understudy.functions.text;

import understudy.host.StringMap;
import understudy.xdm.atomic.Collation;

/**
 * Collation keys for a host that can only compare. The strings of one run are kept in a search
 * tree, and a string's key is the way to it from the root, which sorts as the strings do.
 */
final class RankedKeys {
  private static final char LEFT = 'a';
  private static final char HERE = 'b';
  private static final char RIGHT = 'c';

  private final Collation collation;

  /** The string at the end of each way. */
  private final StringMap<String> strings = StringMap.create();

  RankedKeys(Collation collation) {
    this.collation = collation;
  }

  String of(String text) {
    String way = "";
    for (String held = strings.get(way); held != null; held = strings.get(way)) {
      int order = collation.compare(text, held);
      if (order == 0) {
        return way + HERE;
      }
      way += order < 0 ? LEFT : RIGHT;
    }
    strings.put(way, text);
    return way + HERE;
  }
}
