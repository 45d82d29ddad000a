package understudy.functions.json;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Sequence;

/** Takes the parts of a JSON text. A key is null for a value that is not in an object. */
interface JsonHandler {
  /** The kinds of value, named as the elements of their XML form are. */
  String MAP = "map";

  String ARRAY = "array";
  String STRING = "string";
  String NUMBER = "number";
  String BOOLEAN = "boolean";
  String NULL = "null";

  void start(String kind, @Nullable String key);

  void end();

  void scalar(String kind, @Nullable String key, String text);

  Sequence finish();
}
