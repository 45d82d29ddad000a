package understudy.xdm.atomic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.host.TextHost;
import understudy.xdm.BaseUri;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** The collations of F&amp;O 3.1 §5.3, by their URIs. */
public final class Collations {
  public static final String CODEPOINT_URI = Uris.FN + "/collation/codepoint";

  private static final String ASCII_CASE_BLIND_URI =
      Uris.FN + "/collation/html-ascii-case-insensitive";

  /** Saxon has this one from XPath 4.0. */
  private static final String CASE_BLIND_URI = Uris.FN + "/collation/unicode-case-insensitive";

  private static final StringMap<Collation> KNOWN = StringMap.create();

  private Collations() {}

  /** Null if there is no such collation. A relative URI is resolved against the base. */
  public static @Nullable Collation find(String reference, String baseUri) {
    String uri = reference.startsWith("http:") ? reference : BaseUri.resolve(reference, baseUri);
    if (uri.equals(CODEPOINT_URI)) {
      return Collation.CODEPOINT;
    }
    Collation collation = KNOWN.get(uri);
    if (collation == null) {
      collation = create(uri);
      if (collation != null) {
        KNOWN.put(uri, collation);
      }
    }
    return collation;
  }

  private static @Nullable Collation create(String uri) {
    if (uri.equals(ASCII_CASE_BLIND_URI)) {
      return folding(XmlChars::asciiLowerCase);
    }
    if (uri.equals(CASE_BLIND_URI)) {
      return (a, b) -> compareCodePoints(TextHost.HOST.lowerCase(a), TextHost.HOST.lowerCase(b));
    }
    Collation standard = UcaCollation.of(uri);
    return standard != null ? standard : SaxonCollation.of(uri);
  }

  /** The pairs {@code name=value} after a question mark, with semicolons between them. */
  static Map<String, String> parameters(String uri) {
    Map<String, String> parameters = new HashMap<>();
    for (int start = uri.indexOf('?') + 1, end;
        start > 0 && start < uri.length();
        start = end + 1) {
      end = (uri + ";").indexOf(';', start);
      String pair = uri.substring(start, end);
      int equals = pair.indexOf('=');
      if (!pair.isEmpty()) {
        parameters.put(pair.substring(0, Math.max(equals, 0)), pair.substring(equals + 1));
      }
    }
    return parameters;
  }

  /** Strings that a collation finds equal go by their code points. */
  static Collation breakingTies(Collation collation) {
    return (a, b) -> {
      int order = collation.compare(a, b);
      return order != 0
          ? order
          : compareCodePoints(TextHost.HOST.normalize(a, "NFD"), TextHost.HOST.normalize(b, "NFD"));
    };
  }

  public static Collation named(String reference, String baseUri) {
    Collation collation = find(reference, baseUri);
    if (collation == null) {
      throw new XdmError("FOCH0002", "there is no collation " + reference);
    }
    return collation;
  }

  /** Compares the code points of strings after a mapping that keeps their length. */
  static Collation folding(UnaryOperator<String> fold) {
    return new Collation() {
      @Override
      public int compare(String a, String b) {
        return compareCodePoints(fold.apply(a), fold.apply(b));
      }

      @Override
      public String key(String text) {
        return fold.apply(text);
      }

      @Override
      public boolean equal(String a, String b) {
        return fold.apply(a).equals(fold.apply(b));
      }
    };
  }

  /** Unlike {@link String#compareTo}, this puts surrogate pairs after U+FFFF. */
  static int compareCodePoints(String a, String b) {
    for (int i = 0, shared = Math.min(a.length(), b.length()); i < shared; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return a.codePointAt(i) - b.codePointAt(i);
      }
    }
    return a.length() - b.length();
  }
}
