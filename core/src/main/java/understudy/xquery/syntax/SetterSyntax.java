package understudy.xquery.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import understudy.expr.DecimalSymbols;
import understudy.functions.core.Codepoints;
import understudy.host.TextHost;
import understudy.xdm.BaseUri;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Collations;
import understudy.xdm.atomic.UriReference;
import understudy.xquery.construct.NodeEvents;

/** The declarations that set a property of a module, each of which may come once. */
final class SetterSyntax {
  private final QueryParser parser;
  private final QueryLexer in;
  private final Prolog prolog;
  private final Set<String> seen = new HashSet<>();
  private int start;

  SetterSyntax(QueryParser parser) {
    this.parser = parser;
    this.in = parser.lexer;
    this.prolog = parser.prolog;
  }

  /** Returns whether one came next. */
  boolean setter() {
    start = in.skipSpace();
    boolean found = in.acceptWord("declare") && (in.acceptWord("default") ? ofDefault() : other());
    if (!found) {
      in.moveTo(start);
    }
    return found;
  }

  private boolean ofDefault() {
    if (once("XQST0066", "element", "namespace")) {
      prolog.elementNamespace = defaultNamespace();
    } else if (once("XQST0066", "function", "namespace")) {
      prolog.functionNamespace = defaultNamespace();
    } else if (once("XQST0069", "order", "empty")) {
      prolog.isEmptyGreatest = in.choice("greatest", "least") == 0;
    } else if (once("XQST0038", "collation")) {
      collation(BaseUri.resolve(in.uri(), prolog.baseUri));
    } else {
      in.expectWord("decimal-format");
      decimalFormat(Prolog.DEFAULT_FORMAT);
    }
    return true;
  }

  private boolean other() {
    if (once("XQST0068", "boundary-space")) {
      prolog.keepsBoundarySpace = in.choice("preserve", "strip") == 0;
    } else if (once("XQST0032", "base-uri")) {
      baseUri(in.uri());
    } else if (once("XQST0067", "construction")) {
      in.choice("preserve", "strip");
    } else if (once("XQST0065", "ordering")) {
      in.choice("ordered", "unordered");
    } else if (once("XQST0055", "copy-namespaces")) {
      prolog.preservesNamespaces = in.choice("preserve", "no-preserve") == 0;
      in.expect(",");
      prolog.inheritsNamespaces = in.choice("inherit", "no-inherit") == 0;
    } else if (once("XUST0003", "revalidation")) {
      if (in.choice("skip", "strict", "lax") > 0) {
        parser
            .context()
            .unresolved(in.error("XUST0026", "nothing can be revalidated without schemas", start));
      }
    } else if (in.acceptWord("decimal-format")) {
      decimalFormat(parser.resolve(in.name(), ""));
    } else {
      return false;
    }
    return true;
  }

  private boolean once(String errorCode, String... words) {
    boolean found = in.acceptWords(words);
    if (found && !seen.add(words[0])) {
      throw in.error(errorCode, "'" + String.join(" ", words) + "' is declared twice", start);
    }
    return found;
  }

  private String defaultNamespace() {
    String uri = in.uri();
    if (NodeEvents.isReserved("", uri)) {
      throw in.error("XQST0070", uri + " cannot be a default namespace", start);
    }
    return uri;
  }

  private void collation(String uri) {
    if (Collations.find(uri, "") == null) {
      throw in.error("XQST0038", "there is no collation " + uri, start);
    }
    prolog.collation = uri;
  }

  private void baseUri(String written) {
    UriReference reference = UriReference.parse(written);
    UriReference base = UriReference.parse(prolog.baseUri);
    boolean resolves =
        reference != null && !reference.isAbsolute() && base != null && base.canBeBase();
    prolog.baseUri =
        resolves
            ? Objects.requireNonNull(base).resolve(Objects.requireNonNull(reference)).toString()
            : written;
  }

  private void decimalFormat(QName name) {
    Map<String, String> declared = new HashMap<>();
    while (!in.sees(";")) {
      int at = in.skipSpace();
      String property = in.requireNcName();
      if (DecimalSymbols.defaultOf(property) == null) {
        throw in.error(
            "XPST0003", "a decimal format has no property " + XdmError.quote(property), at);
      }
      in.expect("=");
      if (declared.put(property, in.string()) != null) {
        throw in.error(
            "XQST0114", "the property " + XdmError.quote(property) + " is given twice", at);
      }
    }
    DecimalSymbols symbols = new DecimalSymbols(declared);
    check(symbols);
    if (prolog.decimalFormats.put(name, symbols) != null) {
      throw in.error("XQST0111", "this decimal format is declared twice", start);
    }
  }

  private void check(DecimalSymbols symbols) {
    Set<Integer> signs = new HashSet<>();
    boolean areDistinct = true;
    for (String property : DecimalSymbols.properties()) {
      if (property.equals("infinity") || property.equals("NaN")) {
        continue;
      }
      int sign = symbols.character(property);
      boolean isZero = property.equals("zero-digit");
      if (Codepoints.count(symbols.get(property)) != 1
          || (isZero && TextHost.HOST.digitValue(sign) != 0)) {
        throw in.error(
            "XQST0097",
            XdmError.quote(symbols.get(property)) + " cannot be the " + property,
            start);
      }
      for (int i = property.equals("minus-sign") ? -1 : isZero ? 9 : 0; i >= 0; i--) {
        areDistinct &= signs.add(sign + i);
      }
    }
    if (!areDistinct) {
      throw in.error("XQST0098", "one character has two meanings in this decimal format", start);
    }
  }
}
