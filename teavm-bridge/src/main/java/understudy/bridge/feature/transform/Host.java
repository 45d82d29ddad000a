package understudy.bridge.feature.transform;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsValue;
import understudy.bridge.load.CallbackFetcher;
import understudy.load.Fetched;
import understudy.load.Fetcher;
import understudy.xdm.XmlChars;

/** The platform's side of one call; {@code Host} in transform/platform.ts. */
abstract class Host implements JSObject {
  /** Files by the rules of Node. */
  abstract static class Files implements JSObject {
    abstract JSObject read(String uri, JSObject request);

    abstract @Nullable String refusal(String uri, String documentUri);

    abstract @Nullable JsArray list(String uri, boolean recurses);

    abstract void noteLink(String stylesheetUri, String sourceUri);
  }

  /** Null in a browser. */
  @JSProperty
  abstract @Nullable Files getFiles();

  @JSProperty
  abstract boolean isAsync();

  /** The document whose DOM the results are to be made in; null for text. */
  @JSProperty
  abstract @Nullable DomNode getOwner();

  /** Whether that DOM is our own, which has no parsers. */
  @JSProperty
  abstract boolean isPlain();

  /** Takes a message of the run that counts. */
  abstract void message(String text);

  /** Takes what the engine has to say about the files, such as a DTD that was skipped. */
  abstract void warn(String text);

  final Fetcher fetcher(Settings settings) {
    Files files = getFiles();
    return files == null ? settings.fetcher(isAsync()) : new FileFetcher(files);
  }

  /** A request as a loader sees it. */
  static JSObject describe(Fetcher.Request request) {
    JSObject described = Js.newObject();
    Js.set(described, "purpose", XmlChars.asciiLowerCase(request.purpose().name()));
    Js.set(described, "href", request.href());
    Js.set(described, "baseUri", request.referrer());
    return described;
  }

  private record FileFetcher(Files files) implements Fetcher {
    @Override
    public void fetch(Request request, Consumer<Fetched> done) {
      // Files always answer, so there is no next fetcher to ask.
      new CallbackFetcher(asked -> new JsValue(files.read(asked.uri(), describe(asked))), this)
          .fetch(request, done);
    }

    @Override
    public @Nullable String refusal(Request request) {
      return request.isForModule() ? null : files.refusal(request.uri(), request.referrer());
    }

    /**
     * As xsltproc does. A DTD on the web is most often a standard one, so that is passed over in
     * silence, and HTML's entities stand in for it.
     */
    @Override
    public boolean forgives(Request request) {
      return request.purpose() == Purpose.DTD && request.uri().startsWith("file:");
    }
  }
}
