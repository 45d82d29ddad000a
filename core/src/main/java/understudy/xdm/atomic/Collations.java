package understudy.xdm.atomic;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.xdm.BaseUri;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** The collations of F&amp;O 3.1 §5.3, by their URIs. */
public final class Collations {
  public static final String CODEPOINT_URI = Uris.FN + "/collation/codepoint";

  private static final String ASCII_CASE_BLIND_URI =
      Uris.FN + "/collation/html-ascii-case-insensitive";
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
      collation =
          uri.equals(ASCII_CASE_BLIND_URI)
              ? folding(XmlChars::asciiLowerCase)
              : UcaCollation.of(uri);
      if (collation != null) {
        KNOWN.put(uri, collation);
      }
    }
    return collation;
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
