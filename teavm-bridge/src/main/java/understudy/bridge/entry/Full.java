package understudy.bridge.entry;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSExportClasses;
import understudy.api.XsltImplementation;
import understudy.api.XsltVersions;
import understudy.bridge.compat.fontoxpath.FontoApi;
import understudy.bridge.compat.fontoxpath.xqueryx.SyntaxApi;
import understudy.bridge.compat.marcheur.PatternRules;
import understudy.bridge.compat.tradik.Evaluation;
import understudy.bridge.compat.xpath.XPathApi;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.feature.server.JsRenderer;
import understudy.bridge.feature.server.JsServer;
import understudy.bridge.feature.transform.FileTransformer;
import understudy.bridge.feature.transform.PageFiles;
import understudy.bridge.feature.transform.Queries;
import understudy.bridge.host.Encodings;

/** The bundle that the npm entry points share, built as JavaScript and as Wasm GC. */
@JSExportClasses({
  FontoApi.class,
  SyntaxApi.class,
  XPathApi.class,
  PatternRules.class,
  Standard.class,
  PageFiles.class,
  Encodings.class,
  FileTransformer.class,
  Queries.class,
  JsServer.class,
  Evaluation.class,
})
public final class Full {
  private Full() {}

  @JSExport
  public static Settings newSettings() {
    return Standard.newSettings();
  }

  @JSExport
  public static JsRenderer newRenderer() {
    return new JsRenderer(XsltImplementation.chrome(), XsltVersions.xslt3(functions -> {}));
  }
}
