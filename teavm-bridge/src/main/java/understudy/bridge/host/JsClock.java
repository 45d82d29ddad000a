package understudy.bridge.host;

import org.teavm.jso.JSBody;
import understudy.host.ClockHost;

/** The time by {@code Date}. */
public final class JsClock implements ClockHost {
  @Override
  public double now() {
    return dateNow();
  }

  @Override
  public int timezoneAt(double epochMillis) {
    return -minutesWest(epochMillis);
  }

  @JSBody(script = "return Date.now();")
  private static native double dateNow();

  @JSBody(params = "millis", script = "return new Date(millis).getTimezoneOffset();")
  private static native int minutesWest(double millis);
}
