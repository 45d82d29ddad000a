package understudy.xslt.instruction;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** The {@code name} and {@code namespace} of {@code xsl:element} or {@code xsl:attribute}. */
public final class ComputedName implements NameSource {
  private static final int MOST_KEPT = 200;

  private final Expr name;
  private final @Nullable Expr namespace;
  private final Namespaces inScope;
  private final boolean isAttribute;
  private final String inventedPrefix;

  /** The last names that it gave, by how they were written. */
  private final Map<String, QName> recent = new HashMap<>();

  /**
   * @param inventedPrefix for an attribute that has a namespace but no prefix; empty to leave it to
   *     the tree
   */
  public ComputedName(
      Expr name,
      @Nullable Expr namespace,
      Namespaces inScope,
      boolean isAttribute,
      String inventedPrefix) {
    this.name = name;
    this.namespace = namespace;
    this.inScope = inScope;
    this.isAttribute = isAttribute;
    this.inventedPrefix = inventedPrefix;
  }

  @Override
  public QName evaluate(Context context) {
    String written = name.asString(context);
    if (namespace != null) {
      return resolve(written, namespace.asString(context));
    }
    QName known = recent.get(written);
    if (known == null) {
      if (recent.size() == MOST_KEPT) {
        recent.clear();
      }
      known = resolve(written, null);
      recent.put(written, known);
    }
    return known;
  }

  /** Works out a constant name once. A bad one is an error only when it is used. */
  public NameSource simplified() {
    String written = Literal.textOf(name);
    String uri = Literal.textOf(namespace);
    try {
      boolean isConstant = written != null && (namespace == null || uri != null);
      return isConstant && written != null ? NameSource.of(resolve(written, uri)) : this;
    } catch (XdmError onlyIfUsed) {
      return this;
    }
  }

  private QName resolve(String untrimmed, @Nullable String givenUri) {
    String written = Whitespace.trim(untrimmed);
    if (!XmlChars.isQName(written)) {
      throw error("XTDE0820", "XTDE0850", XdmError.quote(written) + " is not a valid name");
    }
    if (isAttribute && written.equals("xmlns") && (givenUri == null || givenUri.isEmpty())) {
      throw new XdmError("XTDE0855", "an attribute cannot be named xmlns");
    }
    String prefix = QName.prefixOf(written);
    String uri =
        givenUri != null ? givenUri : isAttribute && prefix.isEmpty() ? "" : inScope.uriOf(prefix);
    if (uri.isEmpty() && givenUri == null && !prefix.isEmpty()) {
      throw error(
          "XTDE0830", "XTDE0860", "the prefix of " + XdmError.quote(written) + " is not declared");
    }
    if (uri.equals(Uris.XMLNS)) {
      throw error("XTDE0835", "XTDE0865", "the namespace " + uri + " is reserved");
    }
    return QName.of(uri, written).withPrefix(usablePrefix(prefix, uri));
  }

  private String usablePrefix(String prefix, String uri) {
    if (uri.isEmpty() || uri.equals(Uris.XML)) {
      return uri.isEmpty() ? "" : "xml";
    }
    boolean isUnusable = prefix.isEmpty() || prefix.equals("xml") || prefix.equals("xmlns");
    return !isUnusable ? prefix : isAttribute ? inventedPrefix : "";
  }

  private XdmError error(String elementCode, String attributeCode, String message) {
    return new XdmError(isAttribute ? attributeCode : elementCode, message);
  }
}
