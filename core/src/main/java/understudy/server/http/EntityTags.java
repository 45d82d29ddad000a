package understudy.server.http;

/** Validators for bodies that are made here. */
public final class EntityTags {
  private EntityTags() {}

  /** It is weak, so that it still holds when the body has been compressed. */
  public static String of(byte[] body) {
    return "W/\"" + digest(body) + '"';
  }

  /** The length and two unrelated hashes: enough to tell one version of a file from the next. */
  public static String digest(byte[] bytes) {
    int first = 0x811C9DC5;
    int second = 0;
    for (byte value : bytes) {
      first = (first ^ value) * 0x01000193;
      second = (second + value) * 0x5BD1E995;
      second ^= second >>> 15;
    }
    return Integer.toHexString(bytes.length)
        + '-'
        + Integer.toHexString(first)
        + '-'
        + Integer.toHexString(second);
  }

  /** Whether the request says that its sender has the body with this tag. */
  public static boolean isHeld(String tag, Request request) {
    for (String held : Lists.split(request.headers().get("if-none-match"), ',')) {
      if (held.equals("*") || opaque(held).equals(opaque(tag))) {
        return true;
      }
    }
    return false;
  }

  private static String opaque(String tag) {
    return tag.startsWith("W/") ? tag.substring(2) : tag;
  }
}
