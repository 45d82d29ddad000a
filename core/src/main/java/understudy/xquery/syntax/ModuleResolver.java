package understudy.xquery.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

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
}
