package understudy.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import understudy.collection.Folders;
import understudy.load.Fetched;
import understudy.load.Fetcher;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;

/** Files in memory. They arrive at once, or else in rounds, when the test lets them. */
final class Site implements Fetcher, Folders {
  static final String ROOT = "http://site.test/";

  final List<String> requests = new ArrayList<>();
  final List<String> messages = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  /** How often a job has had to wait. */
  int rounds;

  private final Map<String, String> files = new HashMap<>();
  private final List<Runnable> onTheirWay = new ArrayList<>();
  private boolean isSlow;

  static String stylesheet(String version, String declarations) {
    return """
        <xsl:stylesheet version='%s' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'
            xmlns:xs='http://www.w3.org/2001/XMLSchema' exclude-result-prefixes='xs'>
          <xsl:output omit-xml-declaration='yes'/>%s
        </xsl:stylesheet>"""
        .formatted(version, declarations);
  }

  /** Makes {@code main.xsl} a stylesheet with one template. */
  Site onRoot(String version, String body) {
    return with(
        "main.xsl", stylesheet(version, "<xsl:template match='/'>" + body + "</xsl:template>"));
  }

  Site with(String name, String text) {
    files.put(BaseUri.resolve(name, ROOT), text);
    return this;
  }

  Job newJob() {
    return Engine.of(XsltVersions.asDeclared(XsltVersions.xslt1(), XsltVersions.xslt3(lib -> {})))
        .newJob(this, messages::add, warnings::add);
  }

  /** Transforms {@code source.xml} with {@code main.xsl}. */
  static String transform(Job job) {
    CompiledStylesheet stylesheet = job.compile(job.loader().module("main.xsl", ROOT));
    Node source = job.loader().document(ROOT + "source.xml");
    return stylesheet.render(job.invocation(source), false).toFile().strip();
  }

  /** Replays the work, while no file is there when it is first asked for. */
  <T> T slowly(Job job, Supplier<T> work) {
    isSlow = true;
    List<Supplier<T>> outcomes = new ArrayList<>();
    job.replay(work, outcomes::add);
    while (!onTheirWay.isEmpty()) {
      rounds++;
      List<Runnable> arrivals = new ArrayList<>(onTheirWay);
      onTheirWay.clear();
      arrivals.forEach(Runnable::run);
    }
    assertEquals(1, outcomes.size(), "outcomes");
    return outcomes.get(0).get();
  }

  @Override
  public List<Entry> list(String folder, boolean recurses) {
    String start = folder.endsWith("/") ? folder : folder + "/";
    List<String> inside =
        files.keySet().stream().filter(uri -> uri.startsWith(start)).sorted().toList();
    return inside.isEmpty()
        ? null
        : inside.stream()
            .filter(uri -> recurses || uri.indexOf('/', start.length()) < 0)
            .map(uri -> new Entry(uri, uri.replaceFirst(".*/", ""), files.get(uri).length(), 0))
            .toList();
  }

  /** A source may use no DTD or entity but those that a catalog vouches for. */
  @Override
  public String refusal(Request request) {
    return request.isForModule() ? null : "it is not trusted";
  }

  @Override
  public void fetch(Request request, Consumer<Fetched> done) {
    String uri = request.uri();
    requests.add(uri.replace(ROOT, ""));
    String text = files.get(uri);
    Fetched file =
        text == null
            ? Fetched.failure(uri, "no such file")
            : Fetched.bytes(uri, text.getBytes(UTF_8), "");
    if (isSlow) {
      onTheirWay.add(() -> done.accept(file));
    } else {
      done.accept(file);
    }
  }
}
