package understudy.server;

import java.util.List;
import understudy.server.http.Request;
import understudy.server.http.Response;
import understudy.server.load.Allowance;
import understudy.server.load.Recent;
import understudy.server.result.PolyfillFile;

/** What all visits share. None of it is any one visitor's. */
public final class Server {
  /**
   * @param addsScript whether HTML pages get the polyfill too
   * @param script the owner's own copy of the polyfill; empty to have ours served
   * @param scriptFolder where ours is said to be; empty for the folder of each page
   * @param alias see {@link understudy.server.load.Scope}
   * @param timeout milliseconds after which a page may ask for no more files
   */
  public record Options(
      boolean addsScript,
      String script,
      String scriptFolder,
      String alias,
      Allowance.Bounds bounds,
      int timeout) {}

  /** Files with a validator, by address. */
  final Recent<Response> copies = new Recent<>(32_000_000);

  /** The files that each stylesheet was last made of, which can then be fetched side by side. */
  final Recent<List<String>> modules = new Recent<>(20_000_000);

  final PolyfillFile polyfill;

  /** {@code polyfill} is the text of that script. */
  public Server(String polyfill) {
    this.polyfill = new PolyfillFile(polyfill);
  }

  public Visit visit(Request request, Options options) {
    return new Visit(this, request, options);
  }
}
