package understudy.server;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.api.Engine;
import understudy.server.load.Allowance;
import understudy.server.load.Download;
import understudy.server.load.Scope;

/** A page for a {@link Renderer} to try. Its own XML is among the files. */
public record Task(
    Engine engine,
    String url,
    Scope scope,
    Files files,
    Allowance.Bounds bounds,
    Map<String, String> parameters) {
  public interface Files {
    /** Null if it has not been fetched. Reading may stop once it is past {@code mostBytes}. */
    @Nullable Download get(String url, int mostBytes);
  }
}
