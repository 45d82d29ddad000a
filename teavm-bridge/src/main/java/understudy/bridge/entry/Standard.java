package understudy.bridge.entry;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSExportClasses;
import understudy.bridge.processor.Settings;

/** The bundle in understudy.min.js: the polyfill, XPath 3.1, XSLT 3.0 and bindings. */
@JSExportClasses({
  Polyfill.class,
})
public final class Standard {
  private Standard() {}

  @JSExport
  public static Settings newSettings() {
    return Polyfill.newSettings();
  }
}
