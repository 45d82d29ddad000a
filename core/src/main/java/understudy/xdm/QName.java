package understudy.xdm;

import org.jspecify.annotations.Nullable;

/** An expanded name. No namespace and no prefix are empty strings; equality ignores the prefix. */
public final class QName {

  private final String prefix;
  private final String uri;
  private final String local;

  private int hash;

  private final String lexical;

  /** What a serializer has worked out about this name, for the next time that it writes it. */
  public @Nullable Object spelling;

  public QName(String prefix, String uri, String local) {
    this.prefix = prefix;
    this.uri = uri;
    this.local = local;
    this.lexical = prefix.isEmpty() ? local : prefix + ":" + local;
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

  public String lexical() {
    return lexical;
  }

  public QName withPrefix(String other) {
    return other.equals(prefix) ? this : new QName(other, uri, local);
  }

  public boolean is(String otherUri, String otherLocal) {
    return local.equals(otherLocal) && uri.equals(otherUri);
  }

  /** {@link #equals} without its type test, for the inner loops. */
  public boolean sameAs(QName other) {
    return local.equals(other.local) && uri.equals(other.uri);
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
