package understudy.xslt.v3;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Namespaces;
import understudy.xdm.Uris;
import understudy.xslt.compile.StyleElement;

/** The namespaces that literal result elements give their results (XSLT 3.0 §11.1.3). */
final class ResultNamespaces {
  private static final String EXCLUDED = "exclude-result-prefixes";
  private static final String EXTENSIONS = "extension-element-prefixes";

  private record Key(
      Namespaces inScope, @Nullable StyleElement excluder, @Nullable StyleElement extender) {}

  /** Elements that share a chain cost the tree builder nothing. */
  private final Map<Key, Namespaces> known = new HashMap<>();

  Namespaces of(StyleElement element) {
    Key key =
        new Key(
            element.node().namespaces(), element.holderOf(EXCLUDED), element.holderOf(EXTENSIONS));
    return known.computeIfAbsent(key, unused -> compute(element));
  }

  private static Namespaces compute(StyleElement element) {
    Map<String, Namespaces> aliases = element.compiler().components().aliases;
    List<String> excluded = element.listedNamespaces(EXCLUDED);
    excluded.addAll(element.listedNamespaces(EXTENSIONS));
    excluded.add(Uris.XSLT);
    aliases.values().forEach(alias -> excluded.removeIf(alias.uri()::equals));
    excluded.addAll(aliases.keySet());
    Namespaces result = Namespaces.NONE;
    for (Namespaces link : element.node().namespaces().inScope()) {
      result = excluded.contains(link.uri()) ? result : result.with(link.prefix(), link.uri());
    }
    return result;
  }
}
