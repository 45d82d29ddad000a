package understudy.bridge.js;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** Holds a JavaScript value in generic code, where TeaVM would wrap it in a far dearer way. */
public record JsValue(@Nullable JSObject js) {}
