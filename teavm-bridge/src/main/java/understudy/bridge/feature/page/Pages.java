package understudy.bridge.feature.page;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.processor.Settings;

/** What every bundle exports for XML pages. */
public final class Pages {
  private Pages() {}

  /**
   * @param inheritEncoding and {@code standBy} are the facade's functions that go into results. A
   *     bundle that must load in every result with scripts has no {@code standBy}.
   */
  @JSExport
  public static void start(
      Settings settings, DomNode script, JSObject inheritEncoding, @Nullable JSObject standBy) {
    Page.start(settings, new OwnScript(script, standBy), inheritEncoding);
  }

  @JSExport
  public static void render(
      Settings settings,
      JSObject inheritEncoding,
      String url,
      DomNode target,
      @Nullable JSObject options,
      JSObject resolve,
      JSObject reject) {
    Embedding.render(settings, inheritEncoding, url, target, options, resolve, reject);
  }
}
