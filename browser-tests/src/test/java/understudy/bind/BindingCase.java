package understudy.bind;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import understudy.select.SelectCase;

/** Adds to the page's scope {@code $(selector)} and {@code texts(selector)}. */
abstract class BindingCase extends SelectCase {
  /** Runs the statements, and then binds the markup. */
  void bind(String body, String statements) {
    load(body);
    run(
        """
        window.$ = (selector) => document.querySelector(selector);
        window.texts = (selector) => Array.from(document.querySelectorAll(selector), (e) => e.textContent);
        """
            + statements
            + "; window.unbind = autodiscover()");
  }

  void assertReported(String... fragments) {
    List<String> errors = console.stream().filter(line -> !line.startsWith("log")).toList();
    assertEquals(fragments.length, errors.size(), errors.toString());
    for (String fragment : fragments) {
      assertEquals(
          true,
          errors.stream().anyMatch(line -> line.contains(fragment)),
          fragment + " in " + errors);
    }
  }
}
