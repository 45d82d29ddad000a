package understudy.server;

import java.util.Map;
import java.util.function.Consumer;
import understudy.server.load.Download;
import understudy.server.load.Network;

/** What a platform does for a visit. */
public interface Site extends Network {
  /** Has a {@link Renderer} try the page, here or in another thread. Calls back once, later. */
  void render(String url, Map<String, Download> files, Consumer<Outcome> done);

  /** Whether that renderer reads the site's files by itself, as it can those of a folder. */
  boolean isLocal();

  /** For the site's owner. */
  void log(String message);
}
