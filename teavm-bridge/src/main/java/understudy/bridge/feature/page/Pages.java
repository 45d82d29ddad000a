package understudy.bridge.feature.page;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.processor.Settings;

/** What every bundle exports for XML pages. */
public final class Pages {
  private Pages() {}

  @JSExport
  public static void start(Settings settings, DomNode script) {
    Page.start(settings, script);
  }

  @JSExport
  public static void render(
      Settings settings,
      String url,
      DomNode target,
      @Nullable JSObject options,
      JSObject resolve,
      JSObject reject) {
    Embedding.render(settings, url, target, options, resolve, reject);
  }
}
