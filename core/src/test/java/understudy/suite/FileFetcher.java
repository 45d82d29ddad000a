package understudy.suite;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import understudy.load.Fetched;
import understudy.load.Fetcher;
import understudy.load.Loader;
import understudy.xdm.Limits;

/** Reads {@code file:} URLs, and no others. */
public final class FileFetcher implements Fetcher {
  public static Loader loader() {
    return new Loader(new FileFetcher(), Limits.DEFAULT, warning -> {});
  }

  @Override
  public void fetch(Request request, Consumer<Fetched> done) {
    done.accept(read(request.uri()));
  }

  private static Fetched read(String uri) {
    try {
      return uri.startsWith("file:")
          ? Fetched.bytes(uri, Files.readAllBytes(Path.of(URI.create(uri))), "")
          : Fetched.failure(uri, "tests read only files");
    } catch (IOException | IllegalArgumentException unreadable) {
      return Fetched.failure(uri, unreadable.toString());
    }
  }
}
