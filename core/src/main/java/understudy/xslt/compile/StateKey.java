package understudy.xslt.compile;

import java.util.function.Supplier;

/** Names something of type {@code T} that a part of the language keeps for each package. */
public final class StateKey<T> {
  private final Supplier<T> initial;

  public StateKey(Supplier<T> initial) {
    this.initial = initial;
  }

  T initial() {
    return initial.get();
  }
}
