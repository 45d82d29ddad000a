package understudy.bridge.load;

import java.util.function.Supplier;
import understudy.bridge.js.JsValue;
import understudy.xdm.Sequence;

/** Gets the answer of a JavaScript function, or what its promise has settled with. */
public interface Answers {
  /** {@code ask} makes the call. The name and the arguments tell it from others. */
  JsValue answer(String name, Sequence[] arguments, Supplier<JsValue> ask);
}
