package understudy.bridge.host;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.host.TextBuffer;

/**
 * Joins native strings, which the engine keeps as a rope. A rope of many small pieces takes several
 * times the room of its text, so it is flattened a chunk at a time.
 */
final class RopeBuffer implements TextBuffer {
  private static final int PIECES_PER_CHUNK = 2048;

  private JSObject chunks = Js.of("");
  private JSObject tail = Js.of("");
  private int pieces;

  @Override
  public TextBuffer append(String text) {
    return add(Js.of(text));
  }

  @Override
  public TextBuffer append(String text, int start, int end) {
    return add(slice(text, start, end));
  }

  @Override
  public TextBuffer append(char c) {
    return add(character(c));
  }

  private TextBuffer add(JSObject piece) {
    tail = plus(tail, piece);
    if (++pieces == PIECES_PER_CHUNK) {
      chunks = plus(chunks, flattened(tail));
      tail = Js.of("");
      pieces = 0;
    }
    return this;
  }

  @Override
  public int length() {
    return lengthOf(chunks) + lengthOf(tail);
  }

  @Override
  public String text() {
    return joined(chunks, tail);
  }

  @JSBody(
      params = {"a", "b"},
      script = "return a + b;")
  private static native JSObject plus(JSObject a, JSObject b);

  @JSBody(
      params = {"a", "b"},
      script = "return a + b;")
  private static native String joined(JSObject a, JSObject b);

  @JSBody(
      params = {"text", "start", "end"},
      script = "return text.substring(start, end);")
  private static native JSObject slice(String text, int start, int end);

  @JSBody(params = "code", script = "return String.fromCharCode(code);")
  private static native JSObject character(int code);

  @JSBody(params = "text", script = "return text.length;")
  private static native int lengthOf(JSObject text);

  /** Searching a rope flattens it. */
  @JSBody(params = "text", script = "return /^/.test(text) ? text : '';")
  private static native JSObject flattened(JSObject text);
}
