package understudy.bridge.load;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import understudy.bridge.js.CallbackErrors;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.bridge.js.JsValue;
import understudy.bridge.values.JsValues;
import understudy.collection.FileCollections;
import understudy.xdm.CollectionMember;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/**
 * The caller's {@code collectionFinder}. It gives the members of a collection, or nothing to have
 * it found as usual. A member is an item, as in SaxonJS; or a {@code URL}, which is loaded.
 */
public record CollectionFinder(
    Answers answers, Function<JsValue, Sequence> conversion, FileCollections files) {
  private static final String NAME = "collectionFinder";

  /** Null if the options have no finder, or it gives nothing. */
  public @Nullable List<CollectionMember> find(String uri, @Nullable JSObject options) {
    JSObject finder = Js.get(options, NAME);
    JSObject found =
        finder == null
            ? null
            : answers
                .answer(NAME, new Sequence[] {StringValue.of(uri)}, () -> ask(finder, uri))
                .js();
    if (found == null || Js.isAbsent(found)) {
      return null;
    }
    List<CollectionMember> members = new ArrayList<>();
    JsArray all = JsValues.isList(found) ? JsValues.toArray(found) : JsArray.of(found);
    for (int i = 0; i < all.getLength(); i++) {
      if (JsValues.tagOf(all.get(i)).equals("URL")) {
        members.add(files.file(Js.text(all.get(i))));
      } else {
        members.addAll(CollectionMember.ofItems(conversion.apply(new JsValue(all.get(i)))));
      }
    }
    return members;
  }

  /** The default collection has no URI. */
  private static JsValue ask(JSObject finder, String uri) {
    try {
      return new JsValue(
          Js.apply(finder, uri.isEmpty() ? JsArray.create() : JsArray.of(Js.of(uri))));
    } catch (RuntimeException thrown) {
      throw CallbackErrors.of(NAME + " failed", thrown);
    }
  }
}
