package understudy.expr;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** What the text around an expression tells it. Function calls keep it for use at run time. */
public interface StaticContext {
  /** The URI of a prefix that is not empty, or null if it is unbound. */
  @Nullable String namespaceUri(String prefix);

  /** A reference to a variable that is declared outside the expression. */
  @Nullable Expr variable(QName name);

  @Nullable Definition function(QName name, int arity);

  /** Where the variables that the expression itself declares are to live. */
  Slots slots();

  /** The context that the host language gave. One that wraps another returns the other's. */
  default StaticContext origin() {
    return this;
  }

  /** Where the expression's text is. */
  default Location location() {
    return Location.UNKNOWN;
  }

  /** The empty string if there is none. */
  default String baseUri() {
    return "";
  }

  default String defaultElementNamespace() {
    return "";
  }

  /** The test that an element name without a prefix stands for. */
  default NodeTest elementTest(String local) {
    return NodeTest.named(NodeKind.ELEMENT, new QName("", defaultElementNamespace(), local));
  }

  /** The test that a step of XPath 1.0 is to use on the namespace or the following axis. */
  default NodeTest axisTest(NodeTest written) {
    return written;
  }

  default String defaultCollation() {
    return Uris.FN + "/collation/codepoint";
  }

  /** Whether XPath 1.0 compatibility mode is on, for the later grammars. */
  default boolean isBackwardsCompatible() {
    return false;
  }

  /** A null name asks for the default format. */
  default @Nullable DecimalSymbols decimalFormat(@Nullable QName name) {
    return name == null ? DecimalSymbols.DEFAULT : null;
  }

  default Limits limits() {
    return Limits.DEFAULT;
  }

  /** Takes the error for a name that is not known: throws it, or defers it with a {@link Fail}. */
  default Expr unresolved(XdmError error) {
    throw error;
  }

  /** As {@link #unresolved}, for a variable of XPath 1.0. */
  default Expr undeclared(QName variable, XdmError error) {
    return unresolved(error);
  }

  /** Expands {@code local}, {@code prefix:local} or {@code Q{uri}local}; null if it cannot. */
  default @Nullable QName expand(String text, String defaultUri) {
    String name = Whitespace.trim(text);
    int brace = name.indexOf('}');
    if (name.startsWith("Q{") && brace > 0) {
      String local = name.substring(brace + 1);
      String uri = Whitespace.collapse(name.substring(2, brace));
      return XmlChars.isNcName(local) ? new QName("", uri, local) : null;
    }
    if (!XmlChars.isQName(name)) {
      return null;
    }
    String prefix = QName.prefixOf(name);
    String uri = prefix.isEmpty() ? defaultUri : namespaceUri(prefix);
    return uri == null ? null : QName.of(uri, name);
  }

  default QName expandOrFail(String text, String defaultUri, String errorCode) {
    QName name = expand(text, defaultUri);
    if (name == null) {
      throw new XdmError(
          errorCode, XdmError.quote(text) + " is not a name, or its prefix is not declared");
    }
    return name;
  }
}
