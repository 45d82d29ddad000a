package understudy.bridge.dom;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.host.StringMap;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;

/**
 * One look at a DOM tree. Its views are made as they are reached and remember what they read, so a
 * transform or a query pays only for what it touches. A later change to the DOM needs a new look.
 */
public final class DomTree {
  final int number = Node.nextTreeNumber();
  final TreeInfo info;
  final boolean isHtml;

  /** Whether this is the tree that Chrome would get by serializing a node and parsing it as XML. */
  final boolean asSerialized;

  /**
   * Whether names are a {@link SerializedTag}'s. Not in a page, whose file Chrome read as it was.
   */
  final boolean isRenamed;

  /** Names the elements whose white-space children are left out, if there are any. */
  final @Nullable Predicate<QName> strips;

  /** Whether someone sees to it that the DOM is unchanged whenever this tree is read. */
  boolean isWatched;

  /** Chrome serialized a carriage return in a stylesheet as it was, and so read a line feed. */
  boolean hasLineFeeds;

  final KnownNames names;
  private final DomChild root;
  @Nullable DomIndex index;
  private @Nullable StringMap<Node> elementsById;
  private @Nullable Reads reads;
  private @Nullable Boolean hasTemplates;
  private @Nullable Boolean mayHaveUnsplitNames;
  private int serials;
  private int prefixes;

  private DomTree(
      DomNode top,
      String baseUri,
      boolean asSerialized,
      boolean isRenamed,
      @Nullable Predicate<QName> strips,
      Namespaces inherited) {
    top.checkReadable();
    this.isRenamed = isRenamed;
    this.info = TreeInfo.loadedFrom(baseUri);
    this.isHtml = top.document().isHtmlDocument();
    this.names = KnownNames.shared(isHtml);
    this.asSerialized = asSerialized;
    this.strips = strips;
    this.root =
        top.canHaveChildren()
            ? DomView.root(this, top, inherited)
            : DomLeaf.of(this, top, null, null);
  }

  Node stripped(Predicate<QName> names, Namespaces inherited) {
    DomTree stripped =
        new DomTree(top(), info.documentUri(), asSerialized, isRenamed, names, inherited);
    stripped.hasLineFeeds = hasLineFeeds;
    return stripped.root;
  }

  /** The tree as it is, for queries that give back the page's own nodes. */
  public static DomTree live(DomNode top) {
    return live(top, top.document().baseUri(), Reads.IGNORED);
  }

  /** As {@link #live(DomNode)}, and tells what is read of it. */
  public static DomTree live(DomNode top, String baseUri, Reads reads) {
    DomTree tree = new DomTree(top, baseUri, false, false, null, Namespaces.NONE);
    tree.reads = reads == Reads.IGNORED ? null : reads;
    return tree;
  }

  /**
   * Whether to have the DOM search for a name below a node of this depth. That is far quicker over
   * a large subtree but dear to start for a small one, and it gives a binding less to depend on.
   */
  boolean searchesNatively(int depth, NodeTest test) {
    if (!asSerialized) {
      return depth <= (isHtml ? 2 : 1) || reads != null;
    }
    QName name = test.name();
    boolean mayBePrefixed = isRenamed && name != null && !name.uri().isEmpty();
    return !isHtml && depth <= 1 && !hasTemplates() && !(mayBePrefixed && mayHaveUnsplitNames());
  }

  /** A transform sees the content of a template as its children, and the DOM does not. */
  boolean hasTemplates() {
    if (hasTemplates == null) {
      hasTemplates = mayHold(top(), Uris.XHTML, "template") || !Js.same(top().container(), top());
    }
    return hasTemplates;
  }

  /** {@code createElement} and the HTML parser leave a prefix in the local name. */
  private boolean mayHaveUnsplitNames() {
    if (mayHaveUnsplitNames == null) {
      mayHaveUnsplitNames = mayHold(top(), null, "*") || mayHold(top(), Uris.XHTML, "*");
    }
    return mayHaveUnsplitNames;
  }

  /** False if the DOM can tell that no descendant has the name. */
  public static boolean mayHold(DomNode top, @Nullable String uri, String local) {
    JsArray found = top.descendants(uri, local);
    return found == null || !Js.isAbsent(found.get(0));
  }

  private DomNode top() {
    return root.dom();
  }

  void note(DomNode node, String aspect) {
    if (reads != null) {
      reads.note(node, aspect);
    }
  }

  void note(DomNode node, String kind, String local) {
    if (reads != null) {
      reads.note(node, kind + local);
    }
  }

  /**
   * The document node that {@code XSLTProcessor} sees. An element is cut loose from its ancestors,
   * and the elements of an HTML document are in no namespace.
   */
  public static Node asSource(DomNode node, String baseUri) {
    return serialized(node, baseUri, Namespaces.NONE).root;
  }

  private static DomTree serialized(DomNode node, String baseUri, Namespaces inherited) {
    if (!node.canHaveChildren()) {
      throw new XdmError(
          "XPTY0004", "expected a document or an element, but found " + node.getNodeName());
    }
    DomTree tree = new DomTree(node, baseUri, true, true, null, inherited);
    int elements = 0;
    for (Node child = tree.root.firstChild(); child != null; child = child.nextSibling()) {
      boolean isLooseText =
          child.kind() == NodeKind.TEXT && !Whitespace.isBlank(child.stringValue());
      elements += child.kind() == NodeKind.ELEMENT ? 1 : isLooseText ? 2 : 0;
    }
    if (elements != 1) {
      throw new XdmError(
          "XPTY0004",
          "the " + node.getNodeName() + " must hold just one element, and no text beside it");
    }
    return tree;
  }

  /** The document node of an XML page. */
  public static Node asParsed(DomNode document, String uri) {
    return new DomTree(document, uri, true, false, null, Namespaces.NONE).root;
  }

  /** As {@link #asSource}, but the prefixes that an element inherits stay usable. */
  public static Node asStylesheet(DomNode node, String baseUri) {
    return stylesheet(node, baseUri).root;
  }

  private static DomTree stylesheet(DomNode node, String baseUri) {
    DomNode parent = node.getParentNode();
    Namespaces inherited = Namespaces.NONE;
    if (parent != null) {
      DomTree around = live(topOf(parent));
      for (Namespaces link : around.index().container(parent).namespaces().inScope()) {
        boolean isHtmlDefault = around.isHtml && link.prefix().isEmpty();
        inherited = isHtmlDefault ? inherited : inherited.with(link.prefix(), link.uri());
      }
    }
    return serialized(node, baseUri, inherited);
  }

  /**
   * As {@link #asStylesheet}, for a caller who drops the compiled stylesheet once the DOM is
   * edited. Its templates can then be read as they are needed.
   */
  public static Node asWatchedStylesheet(DomNode node, String baseUri) {
    DomTree tree = stylesheet(node, baseUri);
    tree.isWatched = true;
    tree.hasLineFeeds = true;
    return tree.root;
  }

  public static DomNode topOf(DomNode node) {
    DomNode top = node;
    for (DomNode above = parentOf(node); above != null; above = above.getParentNode()) {
      top = above;
    }
    return top;
  }

  private static @Nullable DomNode parentOf(DomNode node) {
    return node.getNodeType() == DomNode.ATTRIBUTE ? node.getOwnerElement() : node.getParentNode();
  }

  public Node root() {
    return root;
  }

  DomIndex index() {
    if (index == null) {
      index = new DomIndex(root);
    }
    return index;
  }

  /** The view of any node of this tree. It costs the node's depth, not the size of the tree. */
  public Node find(DomNode node) {
    return index().find(node);
  }

  /**
   * The DOM takes every attribute named id for an ID. But where there is a DTD, that decides, and a
   * DOM has lost what it said; there only the elements of the web's own languages have IDs.
   */
  boolean takesIdFor(QName element) {
    if (asSerialized && !isRenamed) {
      return false;
    }
    return !asSerialized
        || isHtml
        || element.uri().equals(Uris.XHTML)
        || element.uri().equals(Uris.SVG)
        || Js.get(top().document(), "doctype") == null;
  }

  int nextSerial() {
    return ++serials;
  }

  /** A prefix for a namespace that has none, as the serializer invents them. */
  String newPrefix() {
    return "ns" + ++prefixes;
  }

  @Nullable Node elementWithId(String id) {
    if (!asSerialized && isHtml && top().getNodeType() == DomNode.DOCUMENT) {
      note(top(), Reads.ID, id);
      DomNode element = top().getElementById(id);
      return element == null ? null : index().container(element);
    }
    if (elementsById == null) {
      elementsById = DomIds.index(root);
    }
    return elementsById.get(id);
  }
}
