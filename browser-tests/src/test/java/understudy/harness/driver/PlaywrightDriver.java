package understudy.harness.driver;

import com.microsoft.playwright.Page;
import java.util.List;

/** A page of Playwright's, in a context of its own. */
public record PlaywrightDriver(Page page) implements Driver {
  @Override
  public void navigate(String url) {
    page.navigate(url);
  }

  @Override
  public void reload() {
    page.reload();
  }

  @Override
  public void goBack() {
    page.goBack();
  }

  @Override
  public Object evaluate(String expression) {
    return page.evaluate(expression);
  }

  @Override
  public void click(int x, int y) {
    page.mouse().click(x, y);
  }

  @Override
  public void press(List<Key> keys) {
    keys.forEach(key -> page.keyboard().press(key.name()));
  }

  @Override
  public void close() {
    page.context().close();
  }
}
