package understudy.bridge.dom;

import java.util.ArrayList;
import java.util.List;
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

/**
 * The view of a DOM node other than an attribute. Walks for elements follow the DOM's element
 * links, and so never touch the text between them.
 */
final class DomView extends DomBacked {
  final int depth;
  int rank = DomOrder.UNRANKED;
  int elementRank = DomOrder.UNRANKED;

  /** The {@code xml:space} in force, once it has been asked for. */
  @Nullable String spaceMode;

  private final DomNode dom;
  private final NodeKind kind;
  private @Nullable QName name;
  private @Nullable String value;
  private @Nullable StartTag startTag;
  private @Nullable Namespaces namespaces;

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
    this.depth = parent == null ? 0 : parent.depth + 1;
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
  void inherit(Namespaces bindings) {
    namespaces = bindings;
  }

  static NodeKind kindOf(int type) {
    return switch (type) {
      case DomNode.ELEMENT -> NodeKind.ELEMENT;
      case DomNode.ATTRIBUTE -> NodeKind.ATTRIBUTE;
      case DomNode.TEXT, DomNode.CDATA -> NodeKind.TEXT;
      case DomNode.INSTRUCTION -> NodeKind.PROCESSING_INSTRUCTION;
      case DomNode.COMMENT, DomNode.DOCTYPE -> NodeKind.COMMENT;
      default -> NodeKind.DOCUMENT;
    };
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
            case ATTRIBUTE -> DomTree.nameOf(dom);
            case PROCESSING_INSTRUCTION -> QName.of(dom.getNodeName());
            default -> null;
          };
    }
    return name;
  }

  private QName readName() {
    QName own = tree.elementName(dom);
    if (tree.asSerialized && (tree.isHtml || !own.prefix().isEmpty())) {
      // The name that is written depends on the declarations around it.
      namespaces();
      return Objects.requireNonNull(name);
    }
    return own;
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
    if (tree.strips != null && canHaveChildren()) {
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
    stripped.namespaces = namespaces;
    return stripped;
  }

  private boolean canHaveChildren() {
    return kind == NodeKind.ELEMENT || kind == NodeKind.DOCUMENT;
  }

  private DomNode container() {
    boolean isTemplate =
        kind == NodeKind.ELEMENT && tree.asSerialized && requireName().local().equals("template");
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

  private static boolean walkElements(@Nullable DomView start, NodeTest test, NodeSink sink) {
    for (DomView element = start; element != null; element = element.nextElement()) {
      if (test.matches(NodeKind.ELEMENT, element.name()) && !sink.accept(element)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean walkDescendants(NodeTest test, NodeSink sink) {
    if (test.kind() != NodeKind.ELEMENT) {
      return super.walkDescendants(test, sink);
    }
    if (kind == NodeKind.DOCUMENT && dom.getNodeType() == DomNode.ELEMENT) {
      return Axis.DESCENDANT_OR_SELF.walk(Objects.requireNonNull(firstElement), test, sink);
    }
    String local = tree.searchesNatively(depth) ? HtmlNameTest.localNameOf(test) : null;
    JsArray found = local == null ? null : dom.descendantsNamed(local);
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

  private StartTag startTag() {
    if (startTag == null) {
      startTag = new StartTag(this);
    }
    return startTag;
  }

  @Override
  public boolean walkAttributes(NodeTest test, NodeSink sink) {
    if (kind == NodeKind.ELEMENT) {
      QName only = test.name();
      tree.note(dom, Reads.ATTRIBUTE, only == null ? Reads.MEMBERS : only.local());
      for (DomAttribute attribute : startTag().attributes) {
        if (!attribute.offer(test, sink)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public @Nullable Node attribute(QName wanted) {
    if (kind == NodeKind.ELEMENT) {
      tree.note(dom, Reads.ATTRIBUTE, wanted.local());
      for (DomAttribute attribute : startTag().attributes) {
        if (attribute.name().sameAs(wanted)) {
          return attribute;
        }
      }
    }
    return null;
  }

  /** Asks the DOM for the one value, which is far cheaper than to list the attributes. */
  @Override
  public @Nullable String attributeValue(QName wanted) {
    boolean isPlain = wanted.uri().isEmpty() && !wanted.local().equals("xmlns");
    return isPlain && kind == NodeKind.ELEMENT && tree.asSerialized && !tree.isHtml
        ? dom.getAttribute(wanted.local())
        : super.attributeValue(wanted);
  }

  @Override
  public Namespaces namespaces() {
    if (kind != NodeKind.ELEMENT) {
      return Namespaces.NONE;
    }
    if (namespaces == null && parent != null && parent.needsNamespaces()) {
      // From the top down, since recursion could not go as deep as a document can.
      List<DomView> ancestors = new ArrayList<>();
      for (DomView outer = parent; outer != null && outer.needsNamespaces(); outer = outer.parent) {
        ancestors.add(outer);
      }
      for (int i = ancestors.size() - 1; i >= 0; i--) {
        ancestors.get(i).namespaces();
      }
    }
    if (namespaces == null) {
      namespaces =
          readNamespaces(
              parent == null || parent.namespaces == null ? Namespaces.NONE : parent.namespaces);
    }
    return namespaces;
  }

  private boolean needsNamespaces() {
    return kind == NodeKind.ELEMENT && namespaces == null;
  }

  private Namespaces readNamespaces(Namespaces inherited) {
    Namespaces scope = startTag().declaredOver(inherited);
    QName own = tree.elementName(dom);
    name = tree.asSerialized ? tree.serializedName(own, scope, inherited) : own;
    return startTag().complete(scope, name);
  }
}
