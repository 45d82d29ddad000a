package understudy.load.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import understudy.xdm.BaseUri;
import understudy.xdm.Location;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** The entries of one catalog file (XML Catalogs 1.1 §6.5). */
final class CatalogFile {
  private static final String NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

  /** What an entry is for, with the names of its kinds. A public identifier has only two. */
  enum Space {
    SYSTEM("system", "rewriteSystem", "systemSuffix", "delegateSystem"),
    URI("uri", "rewriteURI", "uriSuffix", "delegateURI"),
    PUBLIC("public", "", "", "delegatePublic");

    final String exact;
    final String rewrite;
    final String suffix;
    final String delegate;

    Space(String exact, String rewrite, String suffix, String delegate) {
      this.exact = exact;
      this.rewrite = rewrite;
      this.suffix = suffix;
      this.delegate = delegate;
    }
  }

  /** {@code yieldsToSystem} is for a public entry under {@code prefer="system"}. */
  private record Entry(String key, String target, boolean yieldsToSystem) {}

  final List<String> nextCatalogs = new ArrayList<>();
  private final Map<String, List<Entry>> byKind = new HashMap<>();

  /** A catalog without entries. */
  CatalogFile() {}

  CatalogFile(Node document) {
    Node root = document.outermostElement();
    if (root == null || !root.requireName().is(NAMESPACE, "catalog")) {
      throw new XdmError(
              "FODC0002",
              "the outermost element of a catalog must be <catalog> in the namespace " + NAMESPACE)
          .at(Location.of(document.info().baseUri(), 0, 0));
    }
    read(root, false);
  }

  /** Elements of other namespaces are ignored, with all that they hold. */
  private void read(Node element, boolean outerPrefersSystem) {
    String prefer = element.attributeValue(QName.of("prefer"));
    boolean prefersSystem = prefer == null ? outerPrefersSystem : prefer.equals("system");
    switch (element.requireName().local()) {
      case "catalog", "group" ->
          element.walkChildren(
              NodeTest.inNamespace(NodeKind.ELEMENT, NAMESPACE),
              child -> {
                read(child, prefersSystem);
                return true;
              });
      case "public" -> add(element, "publicId", "uri", prefersSystem);
      case "delegatePublic" -> add(element, "publicIdStartString", "catalog", prefersSystem);
      case "system" -> add(element, "systemId", "uri", false);
      case "rewriteSystem" -> add(element, "systemIdStartString", "rewritePrefix", false);
      case "systemSuffix" -> add(element, "systemIdSuffix", "uri", false);
      case "delegateSystem" -> add(element, "systemIdStartString", "catalog", false);
      case "uri" -> add(element, "name", "uri", false);
      case "rewriteURI" -> add(element, "uriStartString", "rewritePrefix", false);
      case "uriSuffix" -> add(element, "uriSuffix", "uri", false);
      case "delegateURI" -> add(element, "uriStartString", "catalog", false);
      case "nextCatalog" -> {
        String next = address(element, "catalog");
        if (next != null) {
          nextCatalogs.add(next);
        }
      }
      default -> {}
    }
  }

  /** An entry that lacks an attribute is passed over, as other resolvers do. */
  private void add(
      Node element, String keyAttribute, String targetAttribute, boolean yieldsToSystem) {
    String key = element.attributeValue(QName.of(keyAttribute));
    String target = address(element, targetAttribute);
    if (key != null && target != null) {
      String normal =
          keyAttribute.startsWith("public") ? Identifiers.publicId(key) : Identifiers.uri(key);
      byKind
          .computeIfAbsent(element.requireName().local(), kind -> new ArrayList<>())
          .add(new Entry(normal, target, yieldsToSystem));
    }
  }

  private static @Nullable String address(Node element, String attribute) {
    String reference = element.attributeValue(QName.of(attribute));
    return reference == null ? null : BaseUri.resolve(reference, BaseUri.of(element));
  }

  /** The first exact entry wins; then the longest start that is rewritten; then the longest end. */
  @Nullable String find(Space space, String id, boolean hasSystemId) {
    List<Entry> exact = matching(space.exact, id::equals, hasSystemId);
    if (!exact.isEmpty()) {
      return exact.get(0).target;
    }
    List<Entry> starts = matching(space.rewrite, id::startsWith, hasSystemId);
    if (!starts.isEmpty()) {
      return rewritten(id, starts.get(0));
    }
    List<Entry> ends = matching(space.suffix, id::endsWith, hasSystemId);
    return ends.isEmpty() ? null : ends.get(0).target;
  }

  /**
   * Null if {@code ..} leads out of the place that the entry gives, as a hostile source may try.
   */
  private static @Nullable String rewritten(String id, Entry entry) {
    String rest = id.substring(entry.key.length());
    boolean climbs =
        ("/" + XmlChars.asciiLowerCase(rest) + "/")
            .replace("%2e", ".")
            .replace('?', '/')
            .replace('#', '/')
            .contains("/../");
    return climbs ? null : BaseUri.resolve(entry.target + rest, "");
  }

  /** The catalogs that take the search over. */
  List<String> delegates(Space space, String id, boolean hasSystemId) {
    List<String> catalogs = new ArrayList<>();
    matching(space.delegate, id::startsWith, hasSystemId)
        .forEach(entry -> catalogs.add(entry.target));
    return catalogs;
  }

  /** Those with the longest keys come first. */
  private List<Entry> matching(String kind, Predicate<String> keyTest, boolean hasSystemId) {
    List<Entry> found = new ArrayList<>();
    for (Entry entry : byKind.getOrDefault(kind, List.of())) {
      if (keyTest.test(entry.key) && !(hasSystemId && entry.yieldsToSystem)) {
        found.add(entry);
      }
    }
    found.sort((a, b) -> b.key.length() - a.key.length());
    return found;
  }
}
