package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.xdm.BaseUri;
import understudy.xdm.Resources;

/** Finds the library modules that a query imports. */
public interface ModuleResolver {
  /** Finds nothing. */
  ModuleResolver NONE = (namespace, locations, importerUri) -> List.of();

  /**
   * The text of a module. Its URI, which may be empty, is its base URI and tells it from others.
   */
  record Source(String uri, String text) {}

  /**
   * The modules of a namespace; none if it is unknown.
   *
   * @param locations the hints after {@code at}, as they are written
   */
  List<Source> resolve(String namespace, List<String> locations, String importerUri);

  /** The namespaces that a module imports without saying so. The main module's target is null. */
  default List<String> impliedImports(@Nullable String target) {
    return List.of();
  }

  /** Loads each location, taken relative to the module that imports it. */
  static ModuleResolver loadingFrom(Resources resources) {
    return (namespace, locations, importerUri) -> {
      List<Source> sources = new ArrayList<>();
      for (String location : locations) {
        String uri = BaseUri.resolve(location, importerUri);
        sources.add(new Source(uri, resources.text(uri, null)));
      }
      return sources;
    };
  }
}
