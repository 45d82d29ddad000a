package understudy.host;

import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** URL resolution, as browsers do it. */
public interface UrlHost {
  UrlHost HOST = ServiceLoader.load(UrlHost.class).iterator().next();

  /**
   * The absolute URL, with spaces and non-ASCII letters escaped; null if there is none, as for a
   * relative reference and an empty base.
   */
  @Nullable String resolve(String reference, String base);
}
