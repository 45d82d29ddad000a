package understudy.bridge.feature.select;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomBacked;
import understudy.bridge.dom.DomNode;
import understudy.bridge.dom.DomTree;
import understudy.bridge.dom.Reads;
import understudy.bridge.feature.processor.Settings;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsErrors;
import understudy.bridge.js.JsValue;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.NodeKind;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.Casts;
import understudy.xml.XmlParser;

/** What {@code select} and its companions in select/ call. */
public final class SelectApi {
  private static final Registry REGISTRY = Registry.SHARED;

  private SelectApi() {}

  @JSExport
  public static void attach(Settings settings, JSObject platform) {
    REGISTRY.attach(settings, (Platform) platform);
  }

  private static SelectCall newCall(@Nullable JSObject context, @Nullable JSObject options) {
    return new SelectCall(context, options, SelectCall.Session.SYNCHRONOUS);
  }

  @JSExport
  public static @Nullable JSObject select(
      String text, @Nullable JSObject context, @Nullable JSObject options, boolean asArray) {
    SelectCall call = newCall(context, options);
    return JsErrors.guard(() -> call.select(text, asArray)).js();
  }

  @JSExport
  public static void selectAsync(
      String text,
      @Nullable JSObject context,
      @Nullable JSObject options,
      JSObject resolve,
      JSObject reject) {
    SelectCall.untilComplete(
        REGISTRY.fetcher(true),
        Reads.IGNORED,
        session -> new SelectCall(context, options, session).select(text, false),
        outcome -> JsErrors.settle(outcome, resolve, reject));
  }

  @JSExport
  public static boolean set(
      String text,
      @Nullable JSObject value,
      @Nullable JSObject context,
      @Nullable JSObject options,
      boolean toAll) {
    return JsErrors.guard(
        () -> new Assignment(newCall(context, options), value, false).to(text, toAll));
  }

  @JSExport
  public static String asString(@Nullable JSObject value) {
    return JsErrors.guard(() -> newCall(null, null).text(value));
  }

  @JSExport
  public static double asNumber(@Nullable JSObject value) {
    return JsErrors.guard(
        () -> {
          Item first = newCall(null, null).fromJs.of(value).first();
          return Casts.number(first == null ? null : (Atomic) first.atomize().first());
        });
  }

  @JSExport
  public static boolean asBoolean(@Nullable JSObject value) {
    return JsErrors.guard(() -> newCall(null, null).fromJs.of(value).isTrue());
  }

  @JSExport
  public static @Nullable JSObject parseXml(String text) {
    return JsErrors.guard(
            () ->
                new JsValue(
                    newCall(null, null)
                        .nodes
                        .toDom(XmlParser.parse(text, TreeInfo.temporary(""), REGISTRY.limits()))))
        .js();
  }

  @JSExport
  public static String toXml(@Nullable JSObject value, boolean indents) {
    OutputProperties properties =
        new OutputProperties()
            .set("method", "xml")
            .set("omit-xml-declaration", "yes")
            .set("indent", indents ? "yes" : "no");
    return JsErrors.guard(
        () -> {
          ItemBuffer items = new ItemBuffer();
          for (Item item : newCall(null, null).fromJs.of(value)) {
            // The elements of an HTML page are written as its author wrote them, without a
            // namespace.
            boolean isHtml =
                item instanceof DomBacked node
                    && node.dom().document().isHtmlDocument()
                    && (node.kind() == NodeKind.ELEMENT
                        || node.dom().getNodeType() == DomNode.DOCUMENT);
            items.add(isHtml ? DomTree.asSource(((DomBacked) item).dom(), "") : item);
          }
          return Serializer.serialize(items, properties);
        });
  }

  @JSExport
  public static void addFunctions(JSObject table) {
    declare(() -> REGISTRY.functions.addAll(table));
  }

  @JSExport
  public static void addFunction(String uri, String local, JSObject function) {
    declare(() -> REGISTRY.functions.add(uri, local, function));
  }

  @JSExport
  public static void setPrefix(String prefix, String uri) {
    declare(
        () -> {
          if (!prefix.isEmpty() && !XmlChars.isNcName(prefix)) {
            throw new XdmError(
                "XPST0003",
                XdmError.quote(prefix) + " cannot be a prefix; the namespace comes first");
          }
          REGISTRY.prefixes.put(prefix, uri);
        });
  }

  @JSExport
  public static @Nullable String namespaceOf(String prefix) {
    return new SelectPlan.Prefixes().namespaceUri(prefix);
  }

  @JSExport
  public static void setNumberFormat(String name, JSObject symbols) {
    SelectCall.forgetPlans();
    declare(
        () ->
            REGISTRY.formats.put(
                name.isEmpty() ? "" : Registry.nameOf(name).withPrefix("").toString(),
                NumberFormats.read(symbols)));
  }

  @JSExport
  public static Js.Callback setVariable(
      String name, @Nullable JSObject value, @Nullable String expression) {
    Runnable undo = JsErrors.guard(() -> REGISTRY.declareVariable(name, value, expression));
    return ignored -> undo.run();
  }

  @JSExport
  public static void setClock(@Nullable JSObject function) {
    guard(() -> REGISTRY.setClock(function));
  }

  private static void declare(Runnable change) {
    guard(change);
    REGISTRY.declared();
  }

  private static void guard(Runnable action) {
    JsErrors.guard(
        () -> {
          action.run();
          return REGISTRY;
        });
  }
}
