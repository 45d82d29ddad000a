package understudy.xdm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What belongs to a tree as a whole. An unknown URI is the empty string.
 *
 * @param documentUri the URI that the tree was loaded from
 * @param textless the elements that the DTD allows only other elements in, by their names as
 *     written
 */
public record TreeInfo(
    String baseUri,
    String documentUri,
    boolean isTemporary,
    Map<String, UnparsedEntity> unparsedEntities,
    List<String> textless) {
  public static final TreeInfo UNKNOWN = temporary("");

  public static TreeInfo temporary(String baseUri) {
    return new TreeInfo(baseUri, "", true, new HashMap<>(), new ArrayList<>());
  }

  /** For a copy of a tree, or of a part of one. */
  public TreeInfo ofCopy(String copysBaseUri) {
    return new TreeInfo(copysBaseUri, "", true, unparsedEntities, new ArrayList<>());
  }

  /** The parser adds what the DTD declares as it meets it. */
  public static TreeInfo loadedFrom(String uri) {
    return new TreeInfo(uri, uri, false, new HashMap<>(), new ArrayList<>());
  }

  public record UnparsedEntity(String systemId, String publicId) {}
}
