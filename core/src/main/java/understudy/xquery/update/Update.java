package understudy.xquery.update;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;
import understudy.xdm.QName;

/**
 * An update primitive (XQuery Update Facility 3.0 §8.1).
 *
 * @param content the nodes that are inserted, or that replace the target
 * @param name the new name, for a renaming
 * @param value the new string value; for {@link Kind#PUT}, the URI
 */
public record Update(
    Kind kind, Node target, List<Node> content, @Nullable QName name, String value) {
  /** The kinds, in the order in which they are applied. */
  public enum Kind {
    INSERT_ATTRIBUTES,
    REPLACE_VALUE,
    INSERT_INTO,
    INSERT_BEFORE,
    INSERT_AFTER,
    INSERT_INTO_AS_FIRST,
    INSERT_INTO_AS_LAST,
    REPLACE_NODE,
    REPLACE_ELEMENT_CONTENT,
    DELETE,
    /** Last, since a DOM can rename an element only by putting another in its place. */
    RENAME,
    /** Storing a node is left to whoever ran the query. */
    PUT
  }

  public static Update of(Kind kind, Node target, List<Node> content) {
    return new Update(kind, target, content, null, "");
  }

  public static Update ofValue(Kind kind, Node target, String value) {
    return new Update(kind, target, List.of(), null, value);
  }

  public static Update rename(Node target, QName name) {
    return new Update(Kind.RENAME, target, List.of(), name, "");
  }
}
