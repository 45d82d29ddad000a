package understudy.bridge.host;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.host.TextPattern;

/** A {@code RegExp}. */
final class NativePattern implements TextPattern {
  private final JSObject regex;

  NativePattern(String source) {
    this.regex = compile(source);
  }

  @Override
  public boolean isFoundIn(String text) {
    return test(regex, text);
  }

  @JSBody(params = "source", script = "return new RegExp(source);")
  private static native JSObject compile(String source);

  @JSBody(
      params = {"regex", "text"},
      script = "return regex.test(text);")
  private static native boolean test(JSObject regex, String text);
}
