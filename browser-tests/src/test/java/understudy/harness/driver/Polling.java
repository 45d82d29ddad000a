package understudy.harness.driver;

import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Waits by asking again and again. */
public final class Polling {
  private static final int PAUSE_NANOS = 20_000_000;

  private Polling() {}

  /**
   * The first answer that is not null. A failure counts as none: a page may be between documents.
   */
  public static <T> T until(String wanted, Supplier<T> attempt) {
    Instant deadline = Instant.now().plus(Wire.TIME_LIMIT);
    RuntimeException failure = null;
    while (Instant.now().isBefore(deadline)) {
      try {
        T answer = attempt.get();
        if (answer != null) return answer;
      } catch (RuntimeException e) {
        failure = e;
      }
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    throw new AssertionError("Waited in vain for " + wanted, failure);
  }
}
