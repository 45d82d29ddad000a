package understudy.xdm.atomic;

import org.jspecify.annotations.Nullable;
import understudy.xdm.AtomicType;
import understudy.xdm.XmlChars;

/**
 * A URI reference by RFC 3986. Unlike a browser's URL it escapes and normalizes nothing. Each part
 * keeps its punctuation, and is empty if it is absent.
 */
public record UriReference(
    String scheme, String authority, String path, String query, String fragment) {
  /** Null if the text is malformed. Characters that would only need escaping are let through. */
  public static @Nullable UriReference parse(String text) {
    int pathEnd = indexOfAny(text, "?#", 0);
    int queryEnd = indexOfAny(text, "#", pathEnd);
    int colon = indexOfAny(text, ":/?#", 0);
    int schemeEnd = text.startsWith(":", colon) ? colon + 1 : 0;
    int pathStart =
        text.startsWith("//", schemeEnd) ? indexOfAny(text, "/?#", schemeEnd + 2) : schemeEnd;
    if ((schemeEnd > 0 && !isScheme(text.substring(0, colon)))
        || text.indexOf('#', queryEnd + 1) >= 0
        || hasBadEscape(text)) {
      return null;
    }
    return new UriReference(
        text.substring(0, schemeEnd),
        text.substring(schemeEnd, pathStart),
        text.substring(pathStart, pathEnd),
        text.substring(pathEnd, queryEnd),
        text.substring(queryEnd));
  }

  private static int indexOfAny(String text, String characters, int from) {
    int index = from;
    while (index < text.length() && characters.indexOf(text.charAt(index)) < 0) {
      index++;
    }
    return index;
  }

  private static boolean isScheme(String text) {
    return text.indexOf('_') < 0
        && !text.startsWith("+")
        && XmlChars.isNcName(text.replace('+', '-'));
  }

  private static boolean hasBadEscape(String text) {
    for (int i = text.indexOf('%'); i >= 0; i = text.indexOf('%', i + 1)) {
      if (i + 3 > text.length()
          || BinaryValue.parse(text.substring(i + 1, i + 3), AtomicType.HEX_BINARY) == null) {
        return true;
      }
    }
    return false;
  }

  public boolean isAbsolute() {
    return !scheme.isEmpty();
  }

  public boolean canBeBase() {
    return isAbsolute() && fragment.isEmpty() && (!authority.isEmpty() || path.startsWith("/"));
  }

  /** Resolves a relative reference against this one (§5.2.2). */
  public UriReference resolve(UriReference reference) {
    if (!reference.authority.isEmpty()) {
      return new UriReference(
          scheme,
          reference.authority,
          withoutDots(reference.path),
          reference.query,
          reference.fragment);
    }
    if (reference.path.isEmpty()) {
      return new UriReference(
          scheme,
          authority,
          path,
          reference.query.isEmpty() ? query : reference.query,
          reference.fragment);
    }
    String folder =
        reference.path.startsWith("/")
            ? ""
            : path.isEmpty() ? "/" : path.substring(0, path.lastIndexOf('/') + 1);
    return new UriReference(
        scheme,
        authority,
        withoutDots(folder + reference.path),
        reference.query,
        reference.fragment);
  }

  private static String withoutDots(String path) {
    String result = "";
    for (int start = 0, end; start < path.length(); start = end) {
      end = indexOfAny(path, "/", start + 1);
      String segment = path.substring(start, end);
      if (segment.equals("/..")) {
        result = result.substring(0, Math.max(0, result.lastIndexOf('/')));
      }
      boolean isDots = segment.equals("/.") || segment.equals("/..");
      result += !isDots ? segment : end == path.length() ? "/" : "";
    }
    return result;
  }

  @Override
  public String toString() {
    return scheme + authority + path + query + fragment;
  }
}
