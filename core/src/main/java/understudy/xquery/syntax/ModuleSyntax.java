package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Expr;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xquery.construct.NodeEvents;

/** Modules, and the order of the declarations in their prologs (XQuery 3.1 §4). */
final class ModuleSyntax {
  private final QueryParser parser;
  private final QueryLexer in;
  private final Prolog prolog;

  ModuleSyntax(QueryParser parser) {
    this.parser = parser;
    this.in = parser.lexer;
    this.prolog = parser.prolog;
  }

  /** Returns the query's body. */
  Expr main() {
    version();
    int start = in.skipSpace();
    if (in.acceptWords("module", "namespace")) {
      throw in.error("XPST0003", "a library module can be imported, but not run", start);
    }
    declarations();
    parser.newFrame();
    Expr body = parser.allowUpdates(parser.expression(), false);
    end("an operator or the end");
    return body;
  }

  /** Reads no further than the first declaration, unless that is of a module in this namespace. */
  void library(String namespace) {
    version();
    if (!in.acceptWords("module", "namespace")) {
      return;
    }
    String prefix = in.requireNcName();
    in.expect("=");
    prolog.target = targetNamespace();
    bind(prefix, prolog.target);
    in.expect(";");
    if (prolog.target.equals(namespace)) {
      declarations();
      end("a declaration or the end");
    }
  }

  private void end(String expected) {
    if (!in.atEnd()) {
      throw in.unexpected(expected);
    }
  }

  private void version() {
    int start = in.skipSpace();
    boolean hasVersion = in.acceptWords("xquery", "version");
    prolog.version = hasVersion ? in.string() : prolog.version;
    String encoding =
        (hasVersion ? in.acceptWord("encoding") : in.acceptWords("xquery", "encoding"))
            ? in.string()
            : null;
    if (hasVersion || encoding != null) {
      in.expect(";");
    }
    if (!List.of("1.0", "3.0", "3.1").contains(prolog.version)) {
      throw in.error(
          "XQST0031",
          "there is no version " + XdmError.quote(prolog.version) + " of XQuery",
          start);
    }
    if (encoding != null && (!XmlChars.isNcName(encoding) || encoding.startsWith("_"))) {
      throw in.error(
          "XQST0087", XdmError.quote(encoding) + " is not the name of an encoding", start);
    }
  }

  private void declarations() {
    SetterSyntax setters = new SetterSyntax(parser);
    while (namespaceDeclaration() || importDeclaration() || setters.setter()) {
      in.expect(";");
    }
    parser.linker.loadImplied(prolog);
    DeclarationSyntax declarations = new DeclarationSyntax(parser);
    while (declarations.declaration()) {
      in.expect(";");
    }
  }

  private boolean namespaceDeclaration() {
    if (!in.acceptWords("declare", "namespace")) {
      return false;
    }
    String prefix = in.requireNcName();
    in.expect("=");
    bind(prefix, in.uri());
    return true;
  }

  private boolean importDeclaration() {
    int start = in.skipSpace();
    if (in.acceptWords("import", "schema")) {
      throw in.error("XQST0009", "schemas cannot be imported", start);
    }
    if (!in.acceptWords("import", "module")) {
      return false;
    }
    String prefix = in.acceptWord("namespace") ? in.requireNcName() : null;
    in.expect(prefix == null ? "" : "=");
    String namespace = targetNamespace();
    List<String> locations = new ArrayList<>();
    for (boolean more = in.acceptWord("at"); more; more = in.accept(",")) {
      locations.add(in.uri());
    }
    if (!in.sees(";")) {
      throw in.unexpected("';'");
    }
    if (prolog.imports.contains(namespace)) {
      throw in.error("XQST0047", "the module " + namespace + " is imported twice", start);
    }
    // A module may import the rest of its own namespace under the prefix that it has for it.
    if (prefix != null
        && !(namespace.equals(prolog.target) && namespace.equals(prolog.namespaces.get(prefix)))) {
      bind(prefix, namespace);
    }
    try {
      parser.linker.load(namespace, locations, prolog);
    } catch (XdmError error) {
      throw error.at(in.locate(start));
    }
    return true;
  }

  private String targetNamespace() {
    int start = in.skipSpace();
    String namespace = in.uri();
    if (namespace.isEmpty()) {
      throw in.error("XQST0088", "a module must have a namespace", start);
    }
    return namespace;
  }

  private void bind(String prefix, String uri) {
    if (prefix.equals("xml") || NodeEvents.isReserved(prefix, uri)) {
      throw in.error(
          "XQST0070",
          "the prefix " + XdmError.quote(prefix) + " cannot be declared as " + uri,
          in.offset());
    }
    if (prolog.namespaces.put(prefix, uri) != null) {
      throw in.error(
          "XQST0033", "the prefix " + XdmError.quote(prefix) + " is declared twice", in.offset());
    }
  }
}
