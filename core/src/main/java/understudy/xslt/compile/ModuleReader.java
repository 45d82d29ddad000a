package understudy.xslt.compile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.xdm.BaseUri;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xslt.run.Precedence;

/** Reads a stylesheet, and the modules that it includes and imports, into style elements. */
final class ModuleReader {

  /** White space before these is never kept, since they must come first. */
  private static final List<String> LEADING =
      Whitespace.tokens("param sort context-item on-completion");

  private final Compiler compiler;
  private final ReadingRules rules;
  private final List<StyleElement> declarations = new ArrayList<>();
  private final List<String> openModules = new ArrayList<>();
  private int nextRank;

  ModuleReader(Compiler compiler) {
    this.compiler = compiler;
    this.rules = compiler.dialect().reading();
    this.nextRank = compiler.firstRank();
  }

  /** The top-level elements by rising precedence. A simplified module is its own declaration. */
  List<StyleElement> declarations() {
    return declarations;
  }

  StyleElement readPrincipal(Node stylesheet) {
    openModules.add(stylesheet.info().documentUri());
    return readLevel(stylesheet);
  }

  private StyleElement readLevel(Node module) {
    Precedence precedence = new Precedence(nextRank);
    List<StyleElement> level = new ArrayList<>();
    StyleElement root = readModule(module, precedence, level);
    precedence.settle(nextRank++);
    declarations.addAll(level);
    return root;
  }

  private StyleElement readModule(Node module, Precedence precedence, List<StyleElement> level) {
    Node node = module.outermostElement();
    if (node == null) {
      throw new XdmError("XTSE0165", "the stylesheet has no element");
    }
    StyleElement root = new StyleElement(compiler, node, null, precedence);
    boolean isSimplified = !root.isXslt();
    if (isSimplified && root.attribute("version") == null) {
      String message =
          " is neither xsl:stylesheet in the namespace " + Uris.XSLT + " nor has xsl:version";
      throw root.error("XTSE0150", "the outermost element " + root.name().lexical() + message);
    }
    if (rules.admit(root)) {
      readContent(root, isSimplified ? null : level);
      if (isSimplified) {
        level.add(root);
      }
    }
    return root;
  }

  /** {@code level} takes the children, if they are declarations. */
  void readContent(StyleElement element, @Nullable List<StyleElement> level) {
    int maxDepth = element.limits().maxExpressionDepth();
    if (element.depth() > maxDepth) {
      throw Limits.exceeded("the stylesheet is nested too deeply", "maxExpressionDepth", maxDepth)
          .at(element.location());
    }
    boolean preserves = element.preservesSpace();
    String text = "";
    for (Node child = element.node().firstChild(); child != null; child = child.nextSibling()) {
      if (child.kind() == NodeKind.TEXT) {
        text += child.stringValue();
        continue;
      }
      StyleElement inner =
          child.kind() == NodeKind.ELEMENT
              ? new StyleElement(compiler, child, element, element.precedence())
              : null;
      if (inner != null && rules.admit(inner)) {
        addText(
            element,
            text,
            preserves && !(inner.isXslt() && LEADING.contains(inner.name().local())));
        text = "";
        readChild(element, inner, level);
      } else if (!rules.joinsTextAcrossComments()) {
        addText(element, text, preserves);
        text = "";
      }
    }
    addText(element, text, preserves);
    rules.check(element);
  }

  private void readChild(
      StyleElement parent, StyleElement child, @Nullable List<StyleElement> level) {
    parent.content().add(child);
    boolean isData =
        level != null
            && !child.isXslt()
            && compiler.vocabulary().findDeclaration(child.name()) == null;
    if (isData) {
      return;
    }
    if (parent.isDeferred() || (level != null && rules.canWait(child))) {
      child.defer(this);
    } else {
      readContent(child, null);
    }
    if (level != null && (child.is("include") || child.is("import"))) {
      follow(child, level);
    } else if (level != null) {
      level.add(child);
    }
  }

  private static void addText(StyleElement element, String text, boolean preserves) {
    if (!text.isEmpty() && (preserves || element.is("text") || !Whitespace.isBlank(text))) {
      element.content().add(new StyleNode.StyleText(text));
    }
  }

  private void follow(StyleElement reference, List<StyleElement> level) {
    String href = reference.required("href");
    String uri = BaseUri.resolve(href, reference.baseUri());
    boolean isImport = reference.is("import");
    if (openModules.contains(uri) || openModules.size() > reference.limits().maxExpressionDepth()) {
      throw reference.error(
          isImport ? "XTSE0210" : "XTSE0180", uri + " includes or imports itself");
    }
    Node module = load(reference, href);
    openModules.add(uri);
    StyleElement root =
        isImport ? readLevel(module) : readModule(module, reference.precedence(), level);
    if (root.is("package")) {
      throw reference.error("XTSE0165", uri + " is a package, not a stylesheet module");
    }
    openModules.remove(openModules.size() - 1);
  }

  private Node load(StyleElement reference, String href) {
    int hash = href.indexOf('#');
    Node module;
    try {
      module =
          compiler
              .options()
              .resources
              .module(hash < 0 ? href : href.substring(0, hash), reference.baseUri());
    } catch (XdmError cause) {
      // A syntax error keeps its place in the other file.
      XdmError error =
          new XdmError(
              new QName("err", Uris.ERR, "XTSE0165"), cause.description(), Sequence.empty(), cause);
      throw error.at(cause.location().line() > 0 ? cause.location() : reference.location());
    }
    Node embedded = hash < 0 ? module : module.elementWithId(href.substring(hash + 1));
    if (embedded == null) {
      throw reference.error(
          "XTSE0165", "no element has the ID that " + XdmError.quote(href) + " names");
    }
    return embedded;
  }
}
