package understudy.bridge.entry;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSExportClasses;
import understudy.bridge.feature.bind.BindApi;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.feature.select.SelectApi;
import understudy.bridge.feature.transform.PageResults;
import understudy.bridge.feature.transform.Processors;
import understudy.bridge.feature.transform.Transformer;

/** The bundle in understudy.min.js: the polyfill, XPath 3.1, XSLT 3.0 and bindings. */
@JSExportClasses({
  Polyfill.class,
  SelectApi.class,
  BindApi.class,
  Transformer.class,
  Processors.class,
  PageResults.class,
})
public final class Standard {
  private Standard() {}

  @JSExport
  public static Settings newSettings() {
    return new Settings(Processors.XSLT_1);
  }
}
