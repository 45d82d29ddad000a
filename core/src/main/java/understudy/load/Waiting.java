package understudy.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Decides when a job that missed files runs again. It surely needs its modules, and the first file
 * that it missed. Any later miss may have come of the first, so it is not waited for at length.
 */
final class Waiting {
  private final Fetcher fetcher;
  private final Set<Object> needed = new HashSet<>();
  private final Set<Object> likely = new HashSet<>();
  private final List<Runnable> jobs = new ArrayList<>();
  private boolean hasTimer;

  Waiting(Fetcher fetcher) {
    this.fetcher = fetcher;
  }

  void expect(Object file, boolean isNeeded) {
    (isNeeded ? needed : likely).add(file);
  }

  void then(Runnable job) {
    jobs.add(job);
  }

  void arrive(Object file) {
    needed.remove(file);
    likely.remove(file);
    if (likely.isEmpty()) {
      resume();
    } else if (needed.isEmpty() && !hasTimer) {
      // To run again for each of many files would cost more than a short wait for them all.
      hasTimer = true;
      fetcher.soon(
          () -> {
            hasTimer = false;
            resume();
          });
    }
  }

  private void resume() {
    if (needed.isEmpty()) {
      List<Runnable> ready = new ArrayList<>(jobs);
      jobs.clear();
      likely.clear();
      ready.forEach(Runnable::run);
    }
  }
}
