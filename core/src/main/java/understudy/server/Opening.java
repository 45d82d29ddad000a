package understudy.server;

import java.util.Arrays;
import understudy.host.FirstMatch;
import understudy.pages.PageFile;
import understudy.server.result.ByteText;

/** What the first bytes of a body show it to be. */
public enum Opening {
  /** XML that names an XSLT stylesheet. */
  PAGE,
  OTHER,
  UNDECIDED;

  /** No more than this is held back to see what a body is. */
  public static final int MOST_BYTES = 1_000_000;

  private static final int FIRST_LOOK = 1024;

  /** White space, byte-order marks, and the zero bytes of UTF-16. */
  private static final String BLANK = "[ \\t\\r\\n\\x00\\xBB\\xBF\\xEF\\xFE\\xFF]*";

  public static Opening of(byte[] start, boolean isAll) {
    if (!mayBeMarkup(start)) {
      return OTHER;
    }
    PageFile prolog = prologOf(start);
    if (!prolog.reachesRoot() && !isAll && start.length < MOST_BYTES) {
      return UNDECIDED;
    }
    return prolog.namesStylesheet() ? PAGE : OTHER;
  }

  /**
   * Whether a body is still in its content coding. {@code fetch} decodes one and leaves the header
   * as it was, so only the bytes can tell.
   */
  public static boolean isCompressed(byte[] start, String coding) {
    if (coding.isEmpty() || coding.equals("identity") || start.length == 0) {
      return false;
    }
    return coding.endsWith("gzip") ? start[0] == 0x1F : !mayBeMarkup(start);
  }

  /** Reads little more of a file than what precedes its root element. */
  static PageFile prologOf(byte[] start) {
    int most = Math.min(start.length, MOST_BYTES);
    for (int length = FIRST_LOOK; ; length *= 4) {
      PageFile prolog = new PageFile(Arrays.copyOf(start, Math.min(length, most)));
      if (length >= most || prolog.reachesRoot()) {
        return prolog;
      }
    }
  }

  private static boolean mayBeMarkup(byte[] start) {
    return FirstMatch.of(ByteText.of(start, 64), '^' + BLANK + "(<|$)", false) != null;
  }
}
