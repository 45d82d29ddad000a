package understudy.bridge.compiler;

import org.teavm.jso.JSBody;

/** What {@link ConcatenationPlugin} compiles to. */
public final class NativeText {
  private NativeText() {}

  /** The plugin runs too late for a call that it writes to be bound to a script itself. */
  public static String join(String first, String second) {
    return plus(first, second);
  }

  @JSBody(
      params = {"a", "b"},
      script = "return a + b;")
  private static native String plus(String a, String b);
}
