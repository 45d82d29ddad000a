package understudy.select;

import static org.junit.jupiter.api.Assertions.assertEquals;

import understudy.harness.BrowserCase;
import understudy.harness.EveryBrowser;
import understudy.harness.Tab;

/**
 * A page with understudy.min.js, in whose scripts the members of {@code Frameless} are in scope.
 */
@EveryBrowser
public abstract class SelectCase extends BrowserCase {
  protected Tab page;

  protected void load(String body) {
    page = openWith(UNDERSTUDY, body);
    page.evaluate(
        """
        () => {
          Object.assign(window, Frameless);
          window.failure = async (action) => { try { await action(); } catch (error) { return error; } };
          window.code = async (action) => (await failure(action))?.code;
        }""");
  }

  protected void run(String statements) {
    page.evaluate("async () => {" + statements + "\n}");
  }

  /** Compares as JSON with single quotes, in which a node is its name in angle brackets. */
  protected void check(String expected, String expression) {
    Object actual =
        page.evaluate(
            "async () => JSON.stringify(await ("
                + expression
                + "), (_, v) => v?.nodeType ? `<${v.nodeName}>` : typeof v === 'bigint' ? `${v}n` : v)");
    assertEquals(expected, String.valueOf(actual).replace('"', '\''), expression);
  }
}
