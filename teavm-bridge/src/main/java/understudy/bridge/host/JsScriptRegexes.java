package understudy.bridge.host;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.host.ScriptRegexHost;

/** EXSLT's regular expressions by {@code RegExp}. */
public final class JsScriptRegexes implements ScriptRegexHost {
  @Override
  public @Nullable List<List<String>> find(
      String text, String pattern, boolean ignoreCase, boolean all) {
    JSObject regex = compile(pattern, flags(ignoreCase, all));
    if (regex == null) {
      return null;
    }
    List<List<String>> matches = new ArrayList<>();
    JsArray found = matches(text, regex);
    for (int i = 0; i < found.getLength(); i++) {
      JsArray match = (JsArray) found.get(i);
      List<String> groups = new ArrayList<>();
      for (int group = 0; group < match.getLength(); group++) {
        groups.add(Js.isAbsent(match.get(group)) ? "" : match.text(group));
      }
      matches.add(groups);
    }
    return matches;
  }

  @Override
  public String replace(
      String text, String pattern, boolean ignoreCase, boolean all, String replacement) {
    return replaced(text, compile(pattern, flags(ignoreCase, all)), replacement);
  }

  private static String flags(boolean ignoreCase, boolean all) {
    return (ignoreCase ? "i" : "") + (all ? "g" : "");
  }

  @JSBody(
      params = {"pattern", "flags"},
      script = "try { return new RegExp(pattern, flags); } catch (malformed) { return null; }")
  private static native @Nullable JSObject compile(String pattern, String flags);

  @JSBody(
      params = {"text", "regex"},
      script =
          "return regex.global ? Array.from(text.matchAll(regex)) : [regex.exec(text)].filter(Boolean);")
  private static native JsArray matches(String text, JSObject regex);

  @JSBody(
      params = {"text", "regex", "replacement"},
      script = "return text.replace(regex, replacement);")
  private static native String replaced(String text, @Nullable JSObject regex, String replacement);
}
