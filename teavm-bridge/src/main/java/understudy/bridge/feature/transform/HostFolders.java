package understudy.bridge.feature.transform;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsErrors;
import understudy.collection.Folders;
import understudy.xdm.XdmError;

/** Node's folders. */
record HostFolders(Host.Files files) implements Folders {
  @Override
  public @Nullable List<Entry> list(String uri, boolean recurses) {
    JsArray found;
    try {
      found = files.list(uri, recurses);
    } catch (RuntimeException refusal) {
      throw new XdmError(
          "FODC0002",
          "cannot list " + uri + ": " + Js.getText(JsErrors.thrownBy(refusal), "message"));
    }
    if (found == null) {
      return null;
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < found.getLength(); i++) {
      JSObject file = found.get(i);
      entries.add(
          new Entry(
              Js.text(Js.get(file, "uri")),
              Js.text(Js.get(file, "name")),
              Js.number(Js.get(file, "size")),
              Js.number(Js.get(file, "modified"))));
    }
    return entries;
  }
}
