package understudy.xdm;

import org.jspecify.annotations.Nullable;

/** An expanded name. No namespace and no prefix are empty strings; equality ignores the prefix. */
public final class QName {

  private static int kinships;

  private final String prefix;
  private final String uri;
  private final String local;

  private final int fingerprint;

  private int hash;

  /** Names that were found equal share a number, which spares comparing their long URIs again. */
  private int kinship;

  private @Nullable String lexical;
  private @Nullable String lowerCaseLocal;

  public QName(String prefix, String uri, String local) {
    this.prefix = prefix;
    this.uri = uri;
    this.local = local;
    int length = local.length();
    this.fingerprint =
        length == 0 ? 0 : length + local.charAt(0) * 64 + local.charAt(length - 1) * 4096;
  }

  public static QName of(String local) {
    return new QName("", "", local);
  }

  /** Splits {@code prefix:local}, which the caller has checked. */
  public static QName of(String uri, String lexical) {
    int colon = lexical.indexOf(':');
    return new QName(prefixOf(lexical), uri, lexical.substring(colon + 1));
  }

  public static String prefixOf(String lexical) {
    return lexical.substring(0, Math.max(lexical.indexOf(':'), 0));
  }

  public String prefix() {
    return prefix;
  }

  public String uri() {
    return uri;
  }

  public String local() {
    return local;
  }

  /** Tells most names apart at once, and takes no loop to work out. */
  public int fingerprint() {
    return fingerprint;
  }

  public String lexical() {
    if (lexical == null) {
      lexical = prefix.isEmpty() ? local : prefix + ":" + local;
    }
    return lexical;
  }

  /** The local name as HTML compares it. */
  public String lowerCaseLocal() {
    if (lowerCaseLocal == null) {
      lowerCaseLocal = XmlChars.asciiLowerCase(local);
    }
    return lowerCaseLocal;
  }

  public QName withPrefix(String other) {
    return new QName(other, uri, local);
  }

  public boolean is(String otherUri, String otherLocal) {
    return local.equals(otherLocal) && uri.equals(otherUri);
  }

  /** {@link #equals} without its type test, for the inner loops. */
  public boolean sameAs(QName other) {
    return fingerprint == other.fingerprint
        && ((kinship != 0 && kinship == other.kinship) || proveSame(other));
  }

  private boolean proveSame(QName other) {
    if (!is(other.uri, other.local)) {
      return false;
    }
    // The older number wins, so that all settle on one.
    int older =
        kinship == 0 || (other.kinship != 0 && other.kinship < kinship) ? other.kinship : kinship;
    kinship = older == 0 && kinships < 1 << 30 ? ++kinships : older;
    other.kinship = kinship;
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QName name && sameAs(name);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      // A browser keeps an integer of more bits on the heap.
      hash = local.hashCode() & ((1 << 30) - 1);
    }
    return hash;
  }

  @Override
  public String toString() {
    return prefix.isEmpty() && !uri.isEmpty() ? "Q{" + uri + "}" + local : lexical();
  }
}
