package understudy.bridge.feature.bind;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.select.Evaluator;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsErrors;

/** What bindings/ calls. Each method returns the function that disposes of what it made. */
public final class BindApi {
  private BindApi() {}

  @JSExport
  public static Js.Callback transition(
      String xpath, JSObject callback, @Nullable JSObject context) {
    return bind(context, scope -> new Transition(scope, xpath, callback).start());
  }

  @JSExport
  public static Js.Callback conditional(DomNode node, String xpath, @Nullable JSObject context) {
    return bind(context, scope -> new Conditional(scope, node, xpath).start());
  }

  @JSExport
  public static Js.Callback text(DomNode node, String xpath, @Nullable JSObject context) {
    MarkupScanner.markFilled(node);
    return bind(
        context,
        scope -> new TextBinding(scope, node, xpath, Template.ofExpression(xpath)).start());
  }

  @JSExport
  public static Js.Callback attribute(
      @Nullable DomNode element,
      String selector,
      String name,
      String template,
      @Nullable JSObject context) {
    return bind(
        context,
        scope ->
            new AttributeBinding(
                    scope, element, selector, name, template, Template.ofBraces(template))
                .start());
  }

  @JSExport
  public static Js.Callback input(DomNode element, String xpath, @Nullable JSObject context) {
    if (!new Control(element).isField()) {
      MarkupScanner.markFilled(element);
    }
    return bind(context, scope -> new InputBinding(scope, element, xpath).start());
  }

  @JSExport
  public static Js.Callback discover(DomNode root, @Nullable JSObject context) {
    return bind(context, scope -> MarkupScanner.scan(root, scope));
  }

  /** Stores a server's response. Returns whether there was a place for it. */
  @JSExport
  public static boolean store(String xpath, @Nullable JSObject value, @Nullable JSObject context) {
    return JsErrors.guard(() -> Evaluator.assign(xpath, value, context));
  }

  private static Js.Callback bind(@Nullable JSObject context, Consumer<Scope> make) {
    Scope scope = new Scope(null, context);
    JsErrors.guard(
        () -> {
          make.accept(scope);
          Reactor.SHARED.flush();
          return scope;
        });
    return ignored -> scope.dispose();
  }
}
