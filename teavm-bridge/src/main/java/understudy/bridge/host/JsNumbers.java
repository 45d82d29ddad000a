package understudy.bridge.host;

import org.teavm.jso.JSBody;
import understudy.bridge.js.Js;
import understudy.host.NumberHost;

/** Numbers by the JavaScript engine, which spares us 19 KB of Java's. */
public final class JsNumbers implements NumberHost {
  @Override
  public double parse(String numeral) {
    return Js.number(Js.of(numeral));
  }

  @Override
  public String exponential(double value, int fractionDigits) {
    return toExponential(value, fractionDigits);
  }

  @JSBody(
      params = {"value", "digits"},
      script = "return value.toExponential(digits < 0 ? undefined : digits);")
  private static native String toExponential(double value, int digits);
}
