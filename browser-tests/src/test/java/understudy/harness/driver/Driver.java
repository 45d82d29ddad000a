package understudy.harness.driver;

import java.util.List;

/** The few things that a protocol must do to a browser's tab. The rest is done by script. */
public interface Driver extends AutoCloseable {
  /** Like {@link #reload} and {@link #goBack}, it returns once the page has loaded. */
  void navigate(String url);

  void reload();

  void goBack();

  /** The awaited value of an expression, or of a call to it if it is a function. */
  Object evaluate(String expression);

  void click(int x, int y);

  void press(List<Key> keys);

  @Override
  void close();
}
