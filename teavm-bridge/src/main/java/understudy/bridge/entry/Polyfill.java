package understudy.bridge.entry;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSExportClasses;
import understudy.api.XsltImplementation;
import understudy.bridge.feature.page.Pages;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.feature.processor.WarmUp;

/** The small bundle: XSLT 1.0 for scripts and for pages. */
@JSExportClasses({Pages.class, WarmUp.class})
public final class Polyfill {
  private Polyfill() {}

  @JSExport
  public static Settings newSettings() {
    return new Settings(XsltImplementation.chrome());
  }
}
