package understudy.bridge.feature.page;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsValue;
import understudy.bridge.load.BrowserFetcher;
import understudy.bridge.load.CallbackFetcher;
import understudy.load.Fetched;
import understudy.load.Fetcher;

/** XML pages that the browser extension shows. */
public final class ExtensionPages {
  private ExtensionPages() {}

  /** A local page has {@code readFile}, a function from a URL to the promise of its bytes. */
  @JSExport
  public static void start(
      Settings settings,
      DomNode placeholder,
      JSObject inheritEncoding,
      @Nullable JSObject readFile) {
    OwnScript script =
        new OwnScript(placeholder, null) {
          /** The extension runs in the result too. */
          @Override
          String addTo(String html, boolean isUnderPolicy) {
            return html;
          }

          @Override
          PageFetcher newFetcher(String address) {
            return readFile == null ? super.newFetcher(address) : new Local(address, readFile);
          }
        };
    Page.start(settings, script, inheritEncoding);
  }

  /** Everything but a {@code data:} URL is left to the function, so nothing goes to the network. */
  private static final class Local extends PageFetcher {
    private final Fetcher files;

    Local(String address, JSObject readFile) {
      super(address, null);
      this.files =
          new CallbackFetcher(
              request -> {
                JsArray arguments = JsArray.create();
                arguments.push(Js.of(request.uri()));
                return new JsValue(
                    request.uri().startsWith("data:") ? null : Js.apply(readFile, arguments));
              },
              new BrowserFetcher(true, true));
    }

    @Override
    public void fetch(Request request, Consumer<Fetched> done) {
      files.fetch(request, done);
    }
  }
}
