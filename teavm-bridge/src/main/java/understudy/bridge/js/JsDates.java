package understudy.bridge.js;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.xdm.atomic.DateTimeValue;

/** Makes a {@code Date} of a date or a time. */
public final class JsDates {
  private JsDates() {}

  /** The time zone, in minutes east of UTC, is for a value that has none. */
  public static JSObject of(DateTimeValue value, int timezone) {
    return create(
        value.epochSecond(timezone) * 1000 + Math.rint(value.fraction().doubleValue() * 1000));
  }

  @JSBody(params = "millis", script = "return new Date(millis);")
  private static native JSObject create(double millis);
}
