package understudy.bridge.feature.bind;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import understudy.bridge.dom.DomNode;
import understudy.bridge.feature.select.DataWrites;
import understudy.bridge.js.Js;
import understudy.bridge.js.JsArray;
import understudy.xdm.Whitespace;

/** Reads and shows the value of any kind of form control, or of an editable element. */
final class Control {
  /**
   * What a control is bound to.
   *
   * @param isXml whether it is a DOM node, which holds a list as words
   */
  record Model(List<String> values, boolean isNumber, boolean isXml) {
    String text() {
      return values.isEmpty() ? "" : values.get(0);
    }

    List<String> choices() {
      return isXml && values.size() == 1 ? Whitespace.tokens(text()) : values;
    }
  }

  private final DomNode element;

  Control(DomNode element) {
    this.element = element;
  }

  private String type() {
    return Objects.requireNonNullElse(Js.getText(element, "type"), "");
  }

  private boolean isChecked() {
    return Js.isTruthy(Js.get(element, "checked"));
  }

  private static String valueOf(JSObject control) {
    return Js.text(Js.get(control, "value"));
  }

  boolean hasOptions() {
    return type().startsWith("select");
  }

  /** A radio button that is off has nothing to say. */
  boolean hasValue() {
    return !type().equals("radio") || isChecked();
  }

  /** Whether it has a {@code value}, as controls and most custom elements do. */
  boolean isField() {
    return Js.typeOf(Js.get(element, "value")).equals("string")
        || element.getLocalName().indexOf('-') > 0
        || element.getLocalName().equals("progress")
        || element.getLocalName().equals("meter");
  }

  /** A checkbox with a value is one choice of a list, unless it is bound to a truth value. */
  private boolean isOneOfList(Model model) {
    boolean isTruthValue =
        model.values.equals(List.of("true")) || model.values.equals(List.of("false"));
    return element.getAttribute("value") != null && !isTruthValue;
  }

  void show(Model model) {
    switch (type()) {
      case "checkbox" ->
          Js.set(
              element,
              "checked",
              Js.of(
                  isOneOfList(model)
                      ? model.choices().contains(valueOf(element))
                      : List.of("true", "1", "on", "yes").contains(Whitespace.trim(model.text()))));
      case "radio" -> Js.set(element, "checked", Js.of(model.values.contains(valueOf(element))));
      case "select-multiple" -> {
        JsArray options = options();
        List<String> choices = model.choices();
        for (int i = 0; i < options.getLength(); i++) {
          Js.set(options.get(i), "selected", Js.of(choices.contains(valueOf(options.get(i)))));
        }
      }
      case "file" -> {}
      default -> showText(model);
    }
  }

  /** What is being typed is left alone as long as it means the value, as "1." means 1. */
  private void showText(Model model) {
    JSObject current = read(model);
    if (!hasOptions() && (current == null ? "" : Js.text(current)).equals(model.text())) {
      return;
    }
    if (isField()) {
      setValueKeepingCaret(element, model.text());
    } else {
      DataWrites.checkText(element);
      DataWrites.setText(element, model.text());
    }
  }

  @Nullable JSObject read(Model model) {
    return switch (type()) {
      case "checkbox" -> isOneOfList(model) ? toggled(model) : Js.of(isChecked());
      case "select-multiple" -> selected();
      case "file" -> files(element);
      case "number", "range" ->
          valueOf(element).isEmpty() ? null : Js.of(Js.number(Js.get(element, "value")));
      default ->
          typed(
              isField()
                  ? Objects.requireNonNullElse(Js.getText(element, "value"), "")
                  : element.getTextContent(),
              model);
    };
  }

  /** A number stays one, as long as the text spells it. */
  private static JSObject typed(String text, Model model) {
    JSObject number = Js.of(Js.number(Js.of(text)));
    return model.isNumber && Double.isFinite(Js.number(number)) && Js.text(number).equals(text)
        ? number
        : Js.of(text);
  }

  private JsArray toggled(Model model) {
    JsArray values = JsArray.create();
    for (String choice : model.choices()) {
      if (!choice.isEmpty() && !choice.equals(valueOf(element))) {
        values.push(Js.of(choice));
      }
    }
    if (isChecked()) {
      values.push(Js.of(valueOf(element)));
    }
    return values;
  }

  private JsArray selected() {
    JsArray options = options();
    JsArray values = JsArray.create();
    for (int i = 0; i < options.getLength(); i++) {
      if (Js.isTruthy(Js.get(options.get(i), "selected"))) {
        values.push(Js.of(valueOf(options.get(i))));
      }
    }
    return values;
  }

  private JsArray options() {
    return (JsArray) Objects.requireNonNull(Js.get(element, "options"));
  }

  @JSBody(
      params = "input",
      script = "return input.multiple ? Array.from(input.files) : input.files[0] || null;")
  private static native @Nullable JSObject files(DomNode input);

  @JSBody(
      params = {"field", "text"},
      script =
          "var start = field.selectionStart, end = field.selectionEnd; field.value = text;"
              + " if (start != null && field.matches(':focus')) field.setSelectionRange(start, end);")
  private static native void setValueKeepingCaret(DomNode field, String text);
}
