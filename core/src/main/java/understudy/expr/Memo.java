package understudy.expr;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * State that some part of the engine keeps for each run. Compiled code is shared between runs, so
 * it holds only this key, and the {@link Environment} holds the value.
 */
public final class Memo<T> {
  final Supplier<T> initial;

  /** A run makes its value on first use. */
  public Memo(Supplier<T> initial) {
    this.initial = initial;
  }

  /** A table that starts empty. */
  public static <K, V> Memo<Map<K, V>> table() {
    return new Memo<>(HashMap::new);
  }
}
