package understudy.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import understudy.api.Engine;
import understudy.api.XsltImplementation;
import understudy.server.http.Headers;
import understudy.server.http.Request;
import understudy.server.http.Response;
import understudy.server.load.Allowance;
import understudy.server.load.Download;
import understudy.server.load.Scope;

/** Visits to a site that is held in memory. */
public abstract class VisitCase implements Site {
  protected static final String ORIGIN = "http://site.test";
  protected static final String PAGE = "<?xml-stylesheet type='text/xsl' href='s.xsl'?><r>café</r>";

  protected final List<Request> sent = new ArrayList<>();
  protected final List<String> log = new ArrayList<>();
  protected Allowance.Bounds bounds = Allowance.Bounds.DEFAULT;
  protected int compilations;
  protected int attempts;

  private final Map<String, Function<Request, Response>> routes = new HashMap<>();
  private final Deque<Runnable> later = new ArrayDeque<>();
  private final Server server = new Server("polyfill()");
  private final Renderer renderer = new Renderer(RuntimeException::getMessage);
  private final XsltImplementation xslt = XsltImplementation.chrome();
  private final Engine engine =
      Engine.of(
          module -> {
            compilations++;
            return xslt;
          });

  /** Each line is {@code name: value}. */
  public static Headers headers(String... lines) {
    Headers headers = new Headers();
    for (String line : lines) {
      if (line != null) headers.add(line.split(": ", 2)[0], line.split(": ", 2)[1]);
    }
    return headers;
  }

  protected static Response xml(String text, String... headers) {
    return new Response(
        200, headers(headers).add("content-type", "application/xml"), text.getBytes(UTF_8));
  }

  protected static String module(String declarations) {
    return "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>"
        + declarations
        + "</xsl:stylesheet>";
  }

  protected static String sheet(String declarations, String body) {
    return module(declarations + "<xsl:template match='/'>" + body + "</xsl:template>");
  }

  /** A stylesheet whose page is the value of an expression, in brackets. */
  protected static String showing(String expression) {
    return sheet("<xsl:output method='html'/>", "[<xsl:value-of select=\"" + expression + "\"/>]");
  }

  protected static String text(Response response) {
    return new String(response.body(), UTF_8);
  }

  protected static void assertFails(String cause, Response page) {
    assertEquals(500, page.status(), text(page));
    assertTrue(text(page).contains(cause), text(page));
  }

  protected void serve(String path, String text, String... headers) {
    handle(path, request -> xml(text, headers));
  }

  protected void handle(String path, Function<Request, Response> handler) {
    routes.put(ORIGIN + path, handler);
  }

  protected List<String> sentUrls() {
    return sent.stream().map(request -> request.url().replace(ORIGIN, "")).sorted().toList();
  }

  protected Visit visit(Request request) {
    return server.visit(
        request, new Server.Options(true, "", "", "http://back.end:81", bounds, 9999));
  }

  protected Response open(String... requestHeaders) {
    return open(xml(PAGE), requestHeaders);
  }

  protected Response open(Response xml, String... requestHeaders) {
    Headers headers = headers(requestHeaders).add("sec-fetch-dest", "document");
    List<Response> answers = new ArrayList<>();
    sent.clear();
    attempts = 0;
    visit(new Request("GET", ORIGIN + "/page.xml", headers)).render(xml, this, answers::add);
    while (!later.isEmpty()) later.remove().run();
    assertEquals(1, answers.size());
    return answers.get(0);
  }

  @Override
  public void send(
      Request request, int mostBytes, Consumer<Response> done, Consumer<String> failed) {
    sent.add(request);
    var absent = new Response(404, new Headers(), new byte[0]);
    later.add(() -> done.accept(routes.getOrDefault(request.url(), any -> absent).apply(request)));
  }

  @Override
  public void render(String url, Map<String, Download> files, Consumer<Outcome> done) {
    attempts++;
    Scope scope = Scope.of(url, "http://back.end:81");
    var task =
        new Task(engine, url, scope, (address, most) -> files.get(address), bounds, Map.of());
    later.add(() -> done.accept(renderer.render(task)));
  }

  @Override
  public boolean isLocal() {
    return false;
  }

  @Override
  public void log(String message) {
    log.add(message);
  }
}
