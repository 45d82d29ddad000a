package understudy.bridge.compat;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.bridge.dom.DomNode;
import understudy.bridge.js.JsArray;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;

/** Where a DOM node stands. Most nodes that a query passes never need to know. */
final class Place {
  private static final int UNRANKED = Integer.MIN_VALUE;

  final DomNode dom;
  final @Nullable Place parent;
  final Place root;
  final int treeNumber;
  final int serial;

  /** Worked out by {@link FacadeNamespaces}. */
  @Nullable Namespaces namespaces;

  private final int depth;
  private int rank = UNRANKED;

  Place(DomNode dom, @Nullable Place parent, int serial) {
    this.dom = dom;
    this.parent = parent;
    this.serial = serial;
    this.root = parent == null ? this : parent.root;
    this.treeNumber = parent == null ? Node.nextTreeNumber() : parent.treeNumber;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  /** Document order against another place in the same tree. */
  int compareTo(Place other, Forest forest) {
    Place mine = ancestorAt(other.depth);
    Place theirs = other.ancestorAt(depth);
    if (mine == theirs) {
      return depth - other.depth;
    }
    while (mine.parent != theirs.parent) {
      mine = mine.above();
      theirs = theirs.above();
    }
    if (mine.rank == UNRANKED || theirs.rank == UNRANKED) {
      mine.above().rankContent(forest);
    }
    // A facade may give a node a parent that does not list it.
    return mine.rank == theirs.rank
        ? mine.serial - theirs.serial
        : Integer.compare(mine.rank, theirs.rank);
  }

  private Place ancestorAt(int wanted) {
    Place place = this;
    while (place.depth > wanted) {
      place = place.above();
    }
    return place;
  }

  private Place above() {
    return Objects.requireNonNull(parent);
  }

  private void rankContent(Forest forest) {
    DomFacade facade = forest.facade;
    int next = 0;
    if (dom.getNodeType() == DomNode.ELEMENT) {
      JsArray attributes = facade.attributes(dom, null);
      for (int i = 0; i < attributes.getLength(); i++) {
        forest.placeWithin(this, (DomNode) attributes.get(i)).rank = next++;
      }
    }
    for (DomNode child = facade.firstChild(dom, null);
        child != null;
        child = facade.next(child, null)) {
      forest.placeWithin(this, child).rank = next++;
    }
  }
}
