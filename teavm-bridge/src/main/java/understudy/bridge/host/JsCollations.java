package understudy.bridge.host;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.host.CollationHost;
import understudy.xdm.types.Options;

/** Collation by {@code Intl.Collator}. Making one is slow, so they are kept. */
public final class JsCollations implements CollationHost {
  private static final int MOST_KEPT = 64;

  private final Map<Options, Comparator<String>> collators = new HashMap<>();
  private @Nullable Options lastOptions;
  private @Nullable Comparator<String> last;

  @Override
  public Comparator<String> collator(Options options) {
    if (!options.equals(lastOptions)) {
      lastOptions = options;
      last = find(options);
    }
    return Objects.requireNonNull(last);
  }

  private Comparator<String> find(Options options) {
    if (collators.size() > MOST_KEPT) {
      collators.clear();
    }
    return collators.computeIfAbsent(
        options,
        unused ->
            options.equals(new Options("en", options.upperFirst(), "variant", false, false))
                ? new EnglishOrder(options.upperFirst(), () -> create(options))
                : create(options));
  }

  private static Comparator<String> create(Options options) {
    JSObject settings = Js.newObject();
    Js.set(settings, "caseFirst", options.upperFirst() ? "upper" : "lower");
    Js.set(settings, "sensitivity", options.sensitivity());
    Js.set(settings, "numeric", Js.of(options.numeric()));
    Js.set(settings, "ignorePunctuation", Js.of(options.ignorePunctuation()));
    JSObject compare = comparison(options.language().replace('_', '-'), settings);
    return (a, b) -> compare(compare, a, b);
  }

  @JSBody(
      params = {"language", "settings"},
      script =
          "try { return new Intl.Collator([language, 'en'], settings).compare; }"
              + " catch (malformed) { return new Intl.Collator('en', settings).compare; }")
  private static native JSObject comparison(String language, JSObject settings);

  @JSBody(
      params = {"compare", "a", "b"},
      script = "return compare(a, b);")
  private static native int compare(JSObject compare, String a, String b);
}
