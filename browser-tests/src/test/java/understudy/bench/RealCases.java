package understudy.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import understudy.harness.Command;
import understudy.harness.Project;

/** XSLT 1.0 that is in use, from Debian and npm. The packages are unpacked, and not installed. */
final class RealCases {
  private static final Path FOLDER = Project.ROOT.resolve("browser-tests/target/bench-packages");
  private static final Pattern REPEATED =
      Pattern.compile("<!--repeat (\\d+)-->(.*?)<!--end-->", Pattern.DOTALL);

  private static final String UNPACK =
      """
      set -e
      apt-get download nmap-common icecast2 docbook-xsl
      for file in *.deb; do dpkg -x "$file" debian; done
      for package in html-query-plan@2.6.1 enketo-transformer@4.2.0 mathjax@3.2.2; do
        mkdir -p "${package%@*}"
        tar -xzf "$(npm pack --silent "$package")" -C "${package%@*}" --strip-components 1
      done
      """;

  /** These two packages keep their stylesheets in strings of JavaScript. */
  private static final String EXTRACT =
      """
      const enketo = require('./enketo-transformer/dist/enketo-transformer/xsl/openrosa2html5form.xsl.cjs');
      fs.writeFileSync('enketo.xsl', Object.values(enketo).join(''));
      const script = fs.readFileSync('mathjax/es5/input/mml/extensions/mml3.js', 'utf8');
      const [literal] = script.match(/'(\\\\n)?<xsl:stylesheet.*?<\\/xsl:stylesheet>\\\\n'/);
      fs.writeFileSync('mathjax.xsl', vm.runInNewContext(literal).trim());
      """;

  private static final Case NMAP = of("nmap", "debian/usr/share/nmap/nmap.xsl", "scan.xml");

  private RealCases() {}

  /** For {@code XSLTProcessor}, through which Chrome left out DocBook's generated text. */
  static List<Case> transforms() throws IOException {
    prepare();
    return List.of(
        of("Icecast", "debian/etc/icecast2/web/status.xsl", "streams.xml"),
        of("MathJax", "mathjax.xsl", "formula.xml"),
        NMAP,
        of(
            "html-query-plan",
            "html-query-plan/src/qp.xslt",
            "html-query-plan/test_plans/KeyLookup.sqlplan"),
        of("Enketo", "enketo.xsl", "form.xml"));
  }

  /** Those that make a page of HTML. The feed and the sitemap are the demo site's. */
  static List<Case> pages() throws IOException {
    prepare();
    Path examples = Project.ROOT.resolve("demo-site/src/examples");
    return List.of(
        new Case("A feed", examples, "feed.xsl", "feed.xml"),
        new Case("A sitemap", examples, "sitemap.xsl", "sitemap.xml"),
        NMAP,
        of(
            "DocBook",
            "debian/usr/share/xml/docbook/stylesheet/docbook-xsl/html/docbook.xsl",
            "article.xml"));
  }

  private static Case of(String name, String stylesheet, String source) {
    return new Case(name, FOLDER, stylesheet, source);
  }

  private static void prepare() throws IOException {
    if (!Files.exists(FOLDER.resolve("mathjax.xsl"))) {
      Command.run(Files.createDirectories(FOLDER), "sh", "-c", UNPACK).output();
      Command.run(FOLDER, "node", "-e", EXTRACT).output();
    }
    for (String name : List.of("article", "form", "formula", "scan", "streams")) {
      String sample = Files.readString(Workload.FOLDER.resolve("sources/" + name + ".xml"));
      Files.writeString(FOLDER.resolve(name + ".xml"), expand(sample));
    }
  }

  /** Repeats the marked parts of a sample, with each copy's number in place of {@code #}. */
  private static String expand(String sample) {
    return REPEATED
        .matcher(sample)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    IntStream.rangeClosed(1, Integer.parseInt(part.group(1)))
                        .mapToObj(number -> part.group(2).replace("#", "" + number))
                        .collect(Collectors.joining())));
  }
}
