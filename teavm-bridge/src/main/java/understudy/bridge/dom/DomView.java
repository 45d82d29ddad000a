package understudy.bridge.dom;

import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import understudy.bridge.js.JsArray;
import understudy.host.TextBuffer;
import understudy.xdm.Axis;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeSink;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Skimmer;

/**
 * The view of a DOM node other than an attribute. Walks for elements follow the DOM's element
 * links, and so never touch the text between them.
 */
final class DomView extends DomBacked {
  /** The {@code xml:space} in force, once it has been asked for. */
  @Nullable String spaceMode;

  /** The last attribute that was asked for by name, while the list of all was unread. */
  @Nullable DomAttribute asked;

  /** Whether no attribute has a prefix or declares one, as far as they have been read. */
  boolean hasPlainAttributes = true;

  private final DomNode dom;
  private final NodeKind kind;
  private @Nullable QName name;
  private @Nullable ElementName ownName;
  private @Nullable String value;
  private DomAttribute @Nullable [] attributes;

  /** The bindings that a serializer knows of inside this element. */
  private Namespaces known = Namespaces.NONE;

  /** The namespace in which a child's unprefixed name survives serializing, if there is one. */
  private @Nullable String defaultUri;

  /** Of a text node, the DOM's node after its last piece. */
  private @Nullable DomNode afterText;

  // A link that points to its own view has not been read yet.
  private @Nullable DomView first = this;
  private @Nullable DomView next = this;
  private @Nullable DomView previous = this;
  private @Nullable DomView firstElement = this;
  private @Nullable DomView nextElement = this;

  DomView(DomTree tree, DomNode dom, NodeKind kind, @Nullable DomView parent) {
    super(tree, parent);
    this.dom = dom;
    this.kind = kind;
    if (parent == null) {
      cutFromSiblings();
    }
  }

  /** A document node that the DOM does not have, whose only child is the element. */
  static DomView documentAround(DomTree tree, DomNode element) {
    DomView document = new DomView(tree, element, NodeKind.DOCUMENT, null);
    DomView child = tree.element(element, document);
    child.cutFromSiblings();
    document.first = child;
    document.firstElement = child;
    return document;
  }

  /** A run of text that starts at {@code first} and ends before {@code after}. */
  static DomView text(DomView parent, DomNode first, String value, @Nullable DomNode after) {
    DomView text = new DomView(parent.tree, first, NodeKind.TEXT, parent);
    text.value = value;
    text.afterText = after;
    return text;
  }

  private void cutFromSiblings() {
    next = null;
    previous = null;
    nextElement = null;
  }

  /** Gives a document node bindings for its element to inherit. */
  void inherit(Namespaces inherited) {
    bindings = inherited;
    known = inherited;
  }

  @Override
  public DomNode dom() {
    return dom;
  }

  @Override
  public NodeKind kind() {
    return kind;
  }

  @Override
  public @Nullable QName name() {
    if (name == null && kind != NodeKind.TEXT) {
      name =
          switch (kind) {
            case ELEMENT -> readName();
            case ATTRIBUTE -> DomNames.of(dom);
            case PROCESSING_INSTRUCTION -> QName.of(dom.getNodeName());
            default -> null;
          };
    }
    return name;
  }

  private QName readName() {
    ElementName own = tree.elementName(dom);
    if (!tree.isRenamed) {
      return own.name;
    }
    // The usual element is spared the reading of its own attributes and its ancestors'.
    if (parent != null
        && !own.hasColon
        && own.name.uri().equals(parent.defaultUri)
        && dom.getAttribute("xmlns") == null) {
      defaultUri = parent.defaultUri;
      return own.name;
    }
    ownName = own;
    namespaces();
    return Objects.requireNonNull(name);
  }

  @Override
  public String stringValue() {
    tree.note(kind == NodeKind.TEXT && parent != null ? parent.dom : dom, Reads.TEXT);
    if (value == null) {
      value = readValue();
    }
    return value;
  }

  private String readValue() {
    if (canHaveChildren() && (tree.strips != null || (tree.asSerialized && tree.hasTemplates()))) {
      TextBuffer text = TextBuffer.create();
      super.walkDescendants(
          NodeTest.of(NodeKind.TEXT),
          node -> {
            text.append(node.stringValue());
            return true;
          });
      return text.text();
    }
    DomView holder = dom.getNodeType() == DomNode.DOCUMENT ? firstElement() : this;
    return holder == null ? "" : holder.dom.getTextContent();
  }

  @Override
  public @Nullable Node strippedView(Predicate<QName> strips) {
    if (!tree.asSerialized) {
      return null;
    }
    DomView stripped = tree.stripped(strips).root();
    stripped.inherit(known);
    return stripped;
  }

  @Override
  public boolean skim(Skimmer skimmer) {
    return tree.isWatched && !tree.isHtml && DomSkim.below(dom, 1, skimmer);
  }

  private boolean canHaveChildren() {
    return kind == NodeKind.ELEMENT || kind == NodeKind.DOCUMENT;
  }

  private DomNode container() {
    boolean isTemplate =
        kind == NodeKind.ELEMENT
            && tree.asSerialized
            && (name != null ? name : requireName()).local().equals("template");
    return isTemplate ? dom.container() : dom;
  }

  @Override
  public @Nullable DomView firstChild() {
    if (first == this) {
      tree.note(dom, Reads.MEMBERS);
      first = canHaveChildren() ? DomChildren.from(this, container().getFirstChild()) : null;
      if (first != null) {
        first.previous = null;
      }
    }
    return first;
  }

  @Override
  public @Nullable DomView nextSibling() {
    if (next == this) {
      noteSiblings();
      DomNode after = kind == NodeKind.TEXT ? afterText : dom.getNextSibling();
      next = DomChildren.from(Objects.requireNonNull(parent), after);
      if (next != null) {
        next.previous = this;
      }
    }
    return next;
  }

  private void noteSiblings() {
    if (parent != null) {
      tree.note(parent.dom, Reads.MEMBERS);
    }
  }

  @Override
  public @Nullable DomView lastChild() {
    DomView last = firstChild();
    if (last != null && last.next != null) {
      last = DomChildren.upTo(this, container().getLastChild());
    }
    while (last != null && last.nextSibling() != null) {
      last = last.next;
    }
    return last;
  }

  @Override
  public @Nullable DomView previousSibling() {
    if (previous == this) {
      noteSiblings();
      DomView before = DomChildren.upTo(Objects.requireNonNull(parent), dom.getPreviousSibling());
      while (before != null && previous == this) {
        before = before.nextSibling();
      }
      previous = previous == this ? null : previous;
    }
    return previous;
  }

  @Nullable DomView firstElement() {
    if (firstElement == this) {
      tree.note(dom, Reads.MEMBERS);
      DomNode element = canHaveChildren() ? container().getFirstElementChild() : null;
      firstElement = element == null ? null : tree.element(element, this);
    }
    return firstElement;
  }

  @Nullable DomView nextElement() {
    if (nextElement == this) {
      noteSiblings();
      DomNode element = dom.getNextElementSibling();
      nextElement = element == null ? null : tree.element(element, parent);
    }
    return nextElement;
  }

  @Override
  public boolean walkChildren(NodeTest test, NodeSink sink) {
    return test.kind() == NodeKind.ELEMENT
        ? walkElements(firstElement(), test, sink)
        : super.walkChildren(test, sink);
  }

  @Override
  public boolean walkFollowingSiblings(NodeTest test, NodeSink sink) {
    return test.kind() == NodeKind.ELEMENT
        ? walkElements(nextElement(), test, sink)
        : super.walkFollowingSiblings(test, sink);
  }

  @Override
  public @Nullable Node firstChild(NodeTest test) {
    return test.kind() == NodeKind.ELEMENT ? passing(firstElement(), test) : super.firstChild(test);
  }

  private static boolean walkElements(@Nullable DomView start, NodeTest test, NodeSink sink) {
    for (DomView element = passing(start, test);
        element != null;
        element = passing(element.nextElement(), test)) {
      if (!sink.accept(element)) {
        return false;
      }
    }
    return true;
  }

  /** The first sibling from here on that passes. One that has been read before costs no call. */
  private static @Nullable DomView passing(@Nullable DomView start, NodeTest test) {
    QName wanted = test.name();
    DomView element = start;
    while (element != null) {
      QName name = element.name != null ? element.name : element.requireName();
      if ((wanted == null || wanted.fingerprint() == name.fingerprint())
          && test.matches(NodeKind.ELEMENT, name)) {
        break;
      }
      element = element.nextElement != element ? element.nextElement : element.nextElement();
    }
    return element;
  }

  @Override
  public boolean walkDescendants(NodeTest test, NodeSink sink) {
    if (test.kind() != NodeKind.ELEMENT) {
      return super.walkDescendants(test, sink);
    }
    if (kind == NodeKind.DOCUMENT && dom.getNodeType() == DomNode.ELEMENT) {
      return Axis.DESCENDANT_OR_SELF.walk(Objects.requireNonNull(firstElement), test, sink);
    }
    String local = HtmlNameTest.localNameOf(test);
    JsArray found =
        local != null && tree.searchesNatively(depth, test) ? dom.descendants("*", local) : null;
    if (local != null && found != null) {
      tree.note(dom, Reads.DESCENDANTS, local);
      return tree.offerAll(found, test, sink);
    }
    for (DomView element = firstElement();
        element != null;
        element = element.nextElementWithin(this)) {
      if (test.matches(NodeKind.ELEMENT, element.name()) && !sink.accept(element)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable DomView nextElementWithin(DomView top) {
    DomView found = firstElement();
    for (DomView outer = this;
        found == null && outer != null && outer != top;
        outer = outer.parent) {
      found = outer.nextElement();
    }
    return found;
  }

  /** Declarations are among them. */
  DomAttribute[] attributes() {
    if (attributes == null) {
      attributes = DomAttribute.allOf(this);
      if (tree.isRenamed && !hasPlainAttributes) {
        namespaces();
      }
    }
    return attributes;
  }

  @Override
  public boolean walkAttributes(NodeTest test, NodeSink sink) {
    QName only = test.name();
    if (only != null) {
      Node attribute = attribute(only);
      return attribute == null || attribute.offer(test, sink);
    }
    if (kind == NodeKind.ELEMENT) {
      tree.note(dom, Reads.ATTRIBUTE, Reads.MEMBERS);
      for (DomAttribute attribute : attributes()) {
        if (!attribute.isDeclaration() && !attribute.offer(test, sink)) {
          return false;
        }
      }
    }
    return true;
  }

  /** To ask the DOM for one plain attribute is far cheaper than to list them all. */
  @Override
  public @Nullable Node attribute(QName wanted) {
    if (kind != NodeKind.ELEMENT) {
      return null;
    }
    tree.note(dom, Reads.ATTRIBUTE, wanted.local());
    if (attributes == null && wanted.uri().isEmpty() && DomAttribute.isPlain(wanted.local())) {
      return DomAttribute.named(this, wanted, true);
    }
    for (DomAttribute attribute : attributes()) {
      if (attribute.name.sameAs(wanted) && !attribute.isDeclaration()) {
        return attribute;
      }
    }
    return null;
  }

  @Override
  protected Namespaces readBindings(Namespaces inherited) {
    if (attributes == null) {
      attributes = DomAttribute.allOf(this);
    }
    if (parent == null || !tree.isRenamed) {
      return DomNames.bindings(inherited, requireName(), attributes);
    }
    ElementName own = ownName != null ? ownName : tree.elementName(dom);
    if (hasPlainAttributes && own.parsed == inherited && own.known == parent.known) {
      name = own.name;
      known = parent.known;
      defaultUri = parent.defaultUri;
      return inherited;
    }
    SerializedTag tag = new SerializedTag(tree, own.name, attributes, inherited, parent.known);
    if (hasPlainAttributes
        && tag.name == own.name
        && tag.parsed == inherited
        && tag.known == parent.known) {
      own.parsed = inherited;
      own.known = parent.known;
    }
    name = tag.name;
    known = tag.known;
    String uri = known.uriOf("");
    defaultUri = !tree.isHtml && uri.equals(tag.parsed.uriOf("")) ? uri : null;
    return tag.parsed;
  }
}
