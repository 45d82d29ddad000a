package understudy.serialize.w3c;

import org.jspecify.annotations.Nullable;
import understudy.serialize.OutputProperties;
import understudy.xdm.Whitespace;

/** Reads serialization parameters as the types that they have. */
record Parameters(OutputProperties properties) {
  /** Null unless the text is one of the ways to say yes or no. */
  static @Nullable Boolean truth(String text) {
    return switch (Whitespace.trim(text)) {
      case "yes", "true", "1" -> true;
      case "no", "false", "0" -> false;
      default -> null;
    };
  }

  @Nullable String get(String name) {
    return properties.get(name);
  }

  String get(String name, String fallback) {
    return Whitespace.trim(properties.get(name, fallback));
  }

  /** An empty identifier counts as none. */
  @Nullable String identifier(String name) {
    return properties.get(name, "").isEmpty() ? null : properties.get(name);
  }

  boolean isSet(String name, boolean fallback) {
    Boolean value = truth(get(name, ""));
    return value == null ? fallback : value;
  }

  String method() {
    return get("method", "xml");
  }

  String encoding() {
    return get("encoding", "UTF-8");
  }

  /** The parameters for a node within JSON or adaptive output. */
  Parameters with(String name, String value) {
    return new Parameters(properties.overriddenBy(new OutputProperties().set(name, value)));
  }
}
