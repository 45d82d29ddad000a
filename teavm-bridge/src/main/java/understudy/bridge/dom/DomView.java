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
 * The view of an element or a document. Walks for elements follow the DOM's element links, and so
 * never touch the text between them.
 */
final class DomView extends DomChild {
  /** The {@code xml:space} in force, once it has been asked for. */
  @Nullable String spaceMode;

  /** The last attribute that was asked for by name, while the list of all was unread. */
  @Nullable DomAttribute asked;

  /** Whether no attribute has a prefix or declares one, as far as they have been read. */
  boolean hasPlainAttributes = true;

  private @Nullable String value;
  private DomAttribute @Nullable [] attributes;

  /** The bindings that a serializer knows of inside this element. */
  private Namespaces known = Namespaces.NONE;

  /** The namespace in which a child's unprefixed name survives serializing, if there is one. */
  private @Nullable String defaultUri;

  @Nullable DomChild first;
  private boolean isEmpty;
  private @Nullable DomView firstElement;
  private boolean hasNoElements;
  private @Nullable DomView nextElement;
  private boolean isLastElement;

  private DomView(NodeKind kind, DomTree tree, DomNode dom, @Nullable DomView parent) {
    super(kind, tree, dom, parent);
  }

  /** A transform sees an element within a document that has it alone, and gives it bindings. */
  static DomView root(DomTree tree, DomNode top, Namespaces inherited) {
    boolean isElement = top.getNodeType() == DomNode.ELEMENT;
    boolean isBare = isElement && !tree.asSerialized;
    DomView root = new DomView(isBare ? NodeKind.ELEMENT : NodeKind.DOCUMENT, tree, top, null);

    if (isBare) {
      root.name = DomNames.of(top);
      return root;
    }
    root.bindings = inherited;
    root.known = inherited;
    if (isElement) {
      DomView only = element(top, root);
      only.isLast = true;
      only.isLastElement = true;
      root.first = only;
      root.firstElement = only;
    }
    return root;
  }

  static DomView element(DomNode dom, DomView parent) {
    DomTree tree = parent.tree;
    DomView view = new DomView(NodeKind.ELEMENT, tree, dom, parent);
    ElementName own = tree.names.of(dom);
    view.name = own.name;
    if (!tree.isRenamed) {
      return view;
    }
    // The usual element is spared the reading of its own attributes and its ancestors'.
    boolean inheritsName = !own.hasColon && own.name.uri().equals(parent.defaultUri);
    if (!dom.hasAttributes()) {
      view.attributes = DomAttribute.NONE;
      if (inheritsName || (own.parsed == parent.bindings && own.known == parent.known)) {
        view.bindings = parent.bindings;
        view.known = parent.known;
        view.defaultUri = parent.defaultUri;
        return view;
      }
    } else if (inheritsName && dom.getAttribute("xmlns") == null) {
      view.defaultUri = parent.defaultUri;
      return view;
    }
    view.namespaces();
    return view;
  }

  /** The view of a child element, given the one before it. */
  DomView elementAfter(@Nullable DomView before, DomNode child) {
    DomView view = before == null ? firstElement : before.nextElement;
    if (view == null) {
      view = tree.index == null ? element(child, this) : tree.index.element(child, this);
      if (before == null) {
        firstElement = view;
      } else {
        before.nextElement = view;
      }
    }
    return view;
  }

  /** The next element in document order among those that links lead to already. */
  @Nullable DomView readElementAfter() {
    DomView found = firstElement;
    for (DomView outer = this; found == null && outer != null; outer = outer.parent) {
      found = outer.nextElement;
    }
    return found;
  }

  @Override
  public String stringValue() {
    tree.note(dom, Reads.TEXT);
    if (value == null) {
      boolean isAsInDom =
          kind() == NodeKind.ELEMENT
              && tree.strips == null
              && !(tree.asSerialized && tree.hasTemplates());
      value = isAsInDom ? dom.getTextContent() : joinText();
    }
    return value;
  }

  private String joinText() {
    TextBuffer text = TextBuffer.create();
    for (DomChild child = firstChild(); child != null; child = child.nextSibling()) {
      if (child.kind() == NodeKind.TEXT || (parent == null && child.kind() == NodeKind.ELEMENT)) {
        text.append(child.stringValue());
      } else if (child.kind() == NodeKind.ELEMENT) {
        child.walkDescendants(
            NodeTest.of(NodeKind.TEXT),
            node -> {
              text.append(node.stringValue());
              return true;
            });
      }
    }
    return text.text();
  }

  @Override
  public @Nullable Node strippedView(Predicate<QName> strips) {
    return tree.asSerialized ? tree.stripped(strips, known) : null;
  }

  @Override
  public boolean skim(Skimmer skimmer) {
    return tree.isWatched && !tree.isHtml && DomSkim.below(dom, 1, skimmer);
  }

  private DomNode container() {
    return name != null && name.local().equals("template") && tree.asSerialized
        ? dom.container()
        : dom;
  }

  @Override
  public @Nullable DomChild firstChild() {
    if (first == null && !isEmpty) {
      first = DomChildren.from(this, container().getFirstChild(), null);
      isEmpty = first == null;
    }
    return first;
  }

  @Override
  @Nullable DomChild readNext(DomView parent) {
    return DomChildren.from(parent, dom.getNextSibling(), this);
  }

  @Override
  public @Nullable DomChild lastChild() {
    DomChild last = firstChild();
    if (last != null && !last.isLast) {
      last = DomChildren.upTo(this, container().getLastChild());
    }
    while (last != null && last.nextSibling() != null) {
      last = last.next;
    }
    return last;
  }

  @Nullable DomView firstElement() {
    if (firstElement == null && !hasNoElements) {
      tree.note(dom, Reads.MEMBERS);
      DomNode child = container().getFirstElementChild();
      firstElement = child == null ? null : elementAfter(null, child);
      hasNoElements = child == null;
    }
    return firstElement;
  }

  @Override
  @Nullable DomView nextElement() {
    if (nextElement == null && !isLastElement && parent != null) {
      tree.note(parent.dom, Reads.MEMBERS);
      DomNode sibling = dom.getNextElementSibling();
      nextElement = sibling == null ? null : parent.elementAfter(this, sibling);
      isLastElement = sibling == null;
    }
    return nextElement;
  }

  @Override
  public boolean walkChildren(NodeTest test, NodeSink sink) {
    return test.kind() == NodeKind.ELEMENT
        ? walkElements(firstElement(), test, sink)
        : walkFrom(firstChild(), test, sink);
  }

  @Override
  public @Nullable Node firstChild(NodeTest test) {
    return test.kind() == NodeKind.ELEMENT ? passing(firstElement(), test) : super.firstChild(test);
  }

  static boolean walkElements(@Nullable DomView start, NodeTest test, NodeSink sink) {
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
    while (element != null
        && !((wanted == null || wanted.sameAs(element.requireName())) && test.matches(element))) {
      element = element.nextElement != null ? element.nextElement : element.nextElement();
    }
    return element;
  }

  @Override
  public boolean walkDescendants(NodeTest test, NodeSink sink) {
    if (test.kind() != NodeKind.ELEMENT) {
      return super.walkDescendants(test, sink);
    }
    if (kind() == NodeKind.DOCUMENT && dom.getNodeType() == DomNode.ELEMENT) {
      return Axis.DESCENDANT_OR_SELF.walk(Objects.requireNonNull(firstElement), test, sink);
    }
    String local = HtmlNameTest.localNameOf(test);
    JsArray found =
        local != null && tree.searchesNatively(depth, test) ? dom.descendants("*", local) : null;
    if (local != null && found != null) {
      tree.note(dom, Reads.DESCENDANTS, local);
      return tree.index().offerAll(found, test, sink);
    }
    for (DomView element = firstElement();
        element != null;
        element = element.nextElementWithin(this)) {
      if (test.matches(element) && !sink.accept(element)) {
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
    if (kind() == NodeKind.ELEMENT) {
      tree.note(dom, Reads.ATTRIBUTE, Reads.MEMBERS);
      for (DomAttribute attribute : attributes()) {
        if ((hasPlainAttributes || !attribute.isDeclaration()) && !attribute.offer(test, sink)) {
          return false;
        }
      }
    }
    return true;
  }

  /** To ask the DOM for one plain attribute is far cheaper than to list them all. */
  @Override
  public @Nullable Node attribute(QName wanted) {
    if (kind() != NodeKind.ELEMENT) {
      return null;
    }
    tree.note(dom, Reads.ATTRIBUTE, wanted.local());
    if (attributes == null && wanted.uri().isEmpty() && !wanted.local().equals("xmlns")) {
      return DomAttribute.named(this, wanted, true);
    }
    for (DomAttribute attribute : attributes()) {
      if (attribute.requireName().sameAs(wanted) && !attribute.isDeclaration()) {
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
    ElementName own = tree.names.of(dom);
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
