package understudy.bridge.js;

import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;

/** Reports an exception from a caller's own function. */
public final class CallbackErrors {
  private CallbackErrors() {}

  /** Keeps the exception as the cause. {@code what} says which function it came from. */
  public static XdmError of(String what, RuntimeException thrown) {
    String description = what + ": " + JsErrors.normalize(thrown).description();
    return new XdmError(
        new QName("err", Uris.ERR, "FOER0000"), description, Sequence.empty(), thrown);
  }
}
