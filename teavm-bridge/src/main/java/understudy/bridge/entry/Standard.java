package understudy.bridge.entry;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSExportClasses;
import understudy.bridge.bind.BindApi;
import understudy.bridge.processor.Settings;
import understudy.bridge.select.SelectApi;
import understudy.bridge.transform.PageResults;
import understudy.bridge.transform.Processors;
import understudy.bridge.transform.Transformer;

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
    return new Settings(Processors::xslt1);
  }
}
