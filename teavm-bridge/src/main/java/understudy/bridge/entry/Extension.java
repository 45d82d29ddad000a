package understudy.bridge.entry;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSExportClasses;
import understudy.bridge.feature.page.ExtensionPages;
import understudy.bridge.feature.processor.Settings;

/** The bundle in the browser extension. Every frame has to skim it, so it is kept small. */
@JSExportClasses(ExtensionPages.class)
public final class Extension {
  private Extension() {}

  @JSExport
  public static Settings newSettings() {
    return Polyfill.newSettings();
  }
}
