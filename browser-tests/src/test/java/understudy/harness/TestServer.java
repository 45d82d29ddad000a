package understudy.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** A loopback server with routes held in memory, and dist/lib under {@code /lib/}. */
public final class TestServer implements AutoCloseable {
  /** Browsers ask for it unbidden, and would log its absence as an error. */
  private static final String ICON = "/favicon.ico";

  private static final String ANY_PATH = "*";

  static {
    // Otherwise each small response waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  private final Map<String, Function<HttpExchange, Reply>> routes = new ConcurrentHashMap<>();
  private final Map<String, Path> folders = new ConcurrentHashMap<>(Map.of("/lib/", Project.LIB));
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;

  public TestServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  /** Serves UTF-8 text, with the content type of the path's extension. */
  public void serve(String path, String body) {
    serve(path, Reply.forPath(path, body.getBytes(UTF_8)));
  }

  public void serve(String path, Reply reply) {
    handle(path, request -> reply);
  }

  public void handle(String path, Function<HttpExchange, Reply> handler) {
    routes.put(path, handler);
  }

  /** Answers every path that has no route of its own. */
  public void handleTheRest(Function<HttpExchange, Reply> handler) {
    routes.put(ANY_PATH, handler);
  }

  public void forget(String path) {
    routes.remove(path);
  }

  /** Serves a folder's files under a prefix that ends in a slash. */
  public void mount(String prefix, Path folder) {
    folders.put(prefix, folder.toAbsolutePath().normalize());
  }

  public String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  /** The paths asked for so far, in order. */
  public List<String> requests() {
    return List.copyOf(requests);
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      if (!path.equals(ICON)) requests.add(path);
      var route = routes.getOrDefault(path, routes.get(ANY_PATH));
      Reply reply = route != null ? route.apply(exchange) : file(path);
      reply.headers().forEach(exchange.getResponseHeaders()::set);
      exchange.sendResponseHeaders(
          reply.status(), reply.body().length == 0 ? -1 : reply.body().length);
      exchange.getResponseBody().write(reply.body());
    }
  }

  private Reply file(String path) throws IOException {
    String name = path.endsWith("/") ? path + "index.html" : path;
    for (var folder : folders.entrySet()) {
      if (!name.startsWith(folder.getKey())) continue;
      Path file = folder.getValue().resolve(name.substring(folder.getKey().length())).normalize();
      if (file.startsWith(folder.getValue()) && Files.isRegularFile(file)) {
        return Reply.forPath(name, Files.readAllBytes(file));
      }
    }
    return Reply.empty(path.equals(ICON) ? 204 : 404);
  }
}
