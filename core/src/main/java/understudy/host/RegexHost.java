package understudy.host;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The platform's regular expressions, in the syntax that JavaScript's Unicode mode shares with
 * Java.
 */
public interface RegexHost {
  RegexHost HOST = ServiceLoader.load(RegexHost.class).iterator().next();

  Compiled compile(String source, boolean ignoresCase);

  /** A regular expression that is ready to run. */
  interface Compiled {
    boolean isFoundIn(String text);

    /**
     * The first match from an offset on, or null. It is given as the start and end of the whole,
     * and then of that many groups, with -1 for one that took no part.
     */
    int @Nullable [] find(String text, int from, int groups);
  }
}
