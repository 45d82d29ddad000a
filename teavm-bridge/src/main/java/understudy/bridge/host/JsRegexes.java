package understudy.bridge.host;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.host.RegexHost;

/** XPath's regular expressions by {@code RegExp}. */
public final class JsRegexes implements RegexHost {
  @Override
  public Compiled compile(String source, boolean ignoresCase) {
    String flags = ignoresCase ? "gui" : "gu";
    JSObject plain = create(source, flags);
    return new Compiled() {
      /** Recording where groups are is slow, so it has an expression of its own. */
      private @Nullable JSObject indexing;

      @Override
      public boolean isFoundIn(String text) {
        return test(plain, text);
      }

      @Override
      public int @Nullable [] find(String text, int from, int groups) {
        if (groups > 0 && indexing == null) {
          indexing = create(source, flags + "d");
        }
        JSObject match = exec(groups > 0 ? indexing : plain, text, from);
        if (match == null) {
          return null;
        }
        int[] offsets = new int[2 * groups + 2];
        for (int i = 0; i < offsets.length; i++) {
          offsets[i] = offset(match, i / 2, i % 2);
        }
        return offsets;
      }
    };
  }

  @JSBody(
      params = {"source", "flags"},
      script = "return new RegExp(source, flags);")
  private static native JSObject create(String source, String flags);

  @JSBody(
      params = {"regex", "text"},
      script = "regex.lastIndex = 0; return regex.test(text);")
  private static native boolean test(JSObject regex, String text);

  @JSBody(
      params = {"regex", "text", "from"},
      script = "regex.lastIndex = from; return regex.exec(text);")
  private static native @Nullable JSObject exec(@Nullable JSObject regex, String text, int from);

  @JSBody(
      params = {"match", "group", "side"},
      script =
          "if (group === 0) return match.index + side * match[0].length;"
              + " return match.indices[group] ? match.indices[group][side] : -1;")
  private static native int offset(JSObject match, int group, int side);
}
