package understudy.xdm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One resource of a collection. {@code fn:uri-collection} does not load it. */
public interface CollectionMember {
  /** Empty if it has none. */
  String uri();

  /** Starts to fetch it, so that the members of a collection load side by side. */
  default void prefetch() {}

  /** {@code documents} gives the run's own document for a URI, as {@code fn:doc} does. */
  Sequence value(Function<String, Node> documents);

  /** Items that are there already. */
  static List<CollectionMember> ofItems(Sequence items) {
    List<CollectionMember> members = new ArrayList<>();
    for (Item item : items) {
      members.add(
          new CollectionMember() {
            @Override
            public String uri() {
              return item instanceof Node node ? node.info().documentUri() : "";
            }

            @Override
            public Sequence value(Function<String, Node> documents) {
              return item;
            }
          });
    }
    return members;
  }
}
