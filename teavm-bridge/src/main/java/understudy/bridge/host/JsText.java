package understudy.bridge.host;

import org.teavm.classlib.PlatformDetector;
import org.teavm.jso.JSBody;
import understudy.host.BuilderBuffer;
import understudy.host.HashedStringMap;
import understudy.host.StringMap;
import understudy.host.TextBuffer;
import understudy.host.TextHost;
import understudy.host.TextPattern;
import understudy.xdm.XmlChars;

/** Strings by the JavaScript engine. In WebAssembly, work that needs no table stays in Java. */
public final class JsText implements TextHost {
  @Override
  public TextBuffer newBuffer() {
    return PlatformDetector.isJavaScript() ? new RopeBuffer() : new BuilderBuffer();
  }

  @Override
  public <V> StringMap<V> newMap() {
    return PlatformDetector.isJavaScript() ? new NativeStringMap<>() : new HashedStringMap<>();
  }

  @Override
  public TextPattern pattern(String regex) {
    return new NativePattern(regex);
  }

  @Override
  public boolean hasSurrogates(String text) {
    if (PlatformDetector.isJavaScript()) {
      return findSurrogate(text);
    }
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String upperCase(String text) {
    return upper(text);
  }

  @Override
  public String lowerCase(String text) {
    return lower(text);
  }

  @Override
  public String normalize(String text, String form) {
    return normalized(text, form);
  }

  @Override
  public boolean isAlphanumeric(int codePoint) {
    return codePoint < 0x80
        ? XmlChars.isDigit(codePoint) || (XmlChars.isNameStart(codePoint) && codePoint != '_')
        : isIn("[\\p{L}\\p{N}]", codePoint);
  }

  @Override
  public int digitValue(int codePoint) {
    if (codePoint < 0x80) {
      return XmlChars.isDigit(codePoint) ? codePoint - '0' : -1;
    }
    // Unicode keeps each set of digits together, zero first.
    int run = 0;
    while (isIn("\\p{Nd}", codePoint - run)) {
      run++;
    }
    return run == 0 ? -1 : (run - 1) % 10;
  }

  @JSBody(params = "text", script = "return /[\\ud800-\\udfff]/.test(text);")
  private static native boolean findSurrogate(String text);

  @JSBody(params = "text", script = "return text.toUpperCase();")
  private static native String upper(String text);

  @JSBody(params = "text", script = "return text.toLowerCase();")
  private static native String lower(String text);

  @JSBody(
      params = {"text", "form"},
      script = "return text.normalize(form);")
  private static native String normalized(String text, String form);

  @JSBody(
      params = {"pattern", "c"},
      script = "return new RegExp(pattern, 'u').test(String.fromCodePoint(c));")
  private static native boolean isIn(String pattern, int c);
}
