package understudy.xdm;

import java.util.HashMap;
import java.util.Map;

/**
 * What belongs to a tree as a whole. An unknown URI is the empty string.
 *
 * @param documentUri the URI that the tree was loaded from
 */
public record TreeInfo(
    String baseUri,
    String documentUri,
    boolean isTemporary,
    Map<String, UnparsedEntity> unparsedEntities) {
  public static final TreeInfo UNKNOWN = temporary("");

  public static TreeInfo temporary(String baseUri) {
    return new TreeInfo(baseUri, "", true, new HashMap<>());
  }

  /** The parser adds the unparsed entities as it meets them. */
  public static TreeInfo loadedFrom(String uri) {
    return new TreeInfo(uri, uri, false, new HashMap<>());
  }

  public record UnparsedEntity(String systemId, String publicId) {}
}
