package understudy.harness;

import com.google.gson.Gson;
import java.util.List;
import understudy.harness.driver.Driver;
import understudy.harness.driver.Key;
import understudy.harness.driver.Polling;

/** A page in any of the browsers. A method that takes a selector waits for a match. */
public final class Tab {
  private static final String FRAME =
      "[...document.querySelectorAll('iframe')].find((frame) => frame.offsetWidth)?.contentWindow";

  private final Driver driver;
  private final boolean isInFrame;

  Tab(Driver driver) {
    this(driver, false);
  }

  private Tab(Driver driver, boolean isInFrame) {
    this.driver = driver;
    this.isInFrame = isInFrame;
  }

  /** The page's first visible frame, which must be of its origin; or the page, if it has none. */
  public Tab content() {
    return new Tab(driver, true);
  }

  public void navigate(String url) {
    driver.navigate(url);
  }

  public void reload() {
    driver.reload();
  }

  public void goBack() {
    driver.goBack();
  }

  /** The awaited value of an expression, or of a call to it if it is a function. */
  public Object evaluate(String expression) {
    return driver.evaluate(
        isInFrame
            ? "(() => { with (" + FRAME + " ?? window) return (" + expression + ") })()"
            : expression);
  }

  /** Waits until the expression is truthy. */
  public void waitFor(String condition) {
    Polling.until(condition, () -> evaluate("(" + condition + ") ? true : null"));
  }

  public String title() {
    return (String) evaluate("document.title");
  }

  /** Waits until the element is laid out, since one that is not has an {@code innerText} too. */
  public String innerText(String selector) {
    waitFor("document.querySelector(" + json(selector) + ").getClientRects().length");
    return (String) with(selector, "return element.innerText");
  }

  public String textContent(String selector) {
    return (String) with(selector, "return element.textContent");
  }

  public int count(String selector) {
    return (int) evaluate("document.querySelectorAll(" + json(selector) + ").length");
  }

  public void click(String selector) {
    List<?> point =
        (List<?>)
            with(
                selector,
                """
                element.scrollIntoView({ block: 'nearest' });
                const { x, y, width, height } = element.getBoundingClientRect();
                const origin = frameElement?.getBoundingClientRect() ?? { x: 0, y: 0 };
                return [origin.x + x + width / 2, origin.y + y + height / 2].map(Math.round)""");
    driver.click((int) point.get(0), (int) point.get(1));
  }

  public void press(String selector, Key... keys) {
    with(selector, "element.focus()");
    driver.press(List.of(keys));
  }

  public void type(String selector, String text) {
    press(selector, text.codePoints().mapToObj(Key::of).toArray(Key[]::new));
  }

  /** Replaces a field's text in one edit, as pasting does. */
  public void fill(String selector, String text) {
    with(
        selector,
        "element.focus(); element.select(); document.execCommand('insertText', false, "
            + json(text)
            + ")");
  }

  public void choose(String selector, String... values) {
    with(
        selector,
        """
        for (const option of element.options) option.selected = %s.includes(option.value);
        for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }))"""
            .formatted(json(values)));
  }

  private Object with(String selector, String statements) {
    String element = "document.querySelector(" + json(selector) + ")";
    waitFor(element);
    return evaluate("((element) => {" + statements + "})(" + element + ")");
  }

  private static String json(Object value) {
    return new Gson().toJson(value);
  }
}
