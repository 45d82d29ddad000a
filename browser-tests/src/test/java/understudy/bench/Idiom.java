package understudy.bench;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XQueryEvaluator;
import understudy.harness.Command;
import understudy.harness.Project;

/**
 * A common way to write a loop, whose time should grow in line with its input.
 *
 * <p>In {@code idioms.txt}, each begins with its language and title. A stylesheet has the body of
 * its first template on one line, and any declarations on the next. {@code xslt} stands for both
 * versions.
 *
 * @param language {@code query}, or the version of XSLT
 */
record Idiom(String title, String language, String code) {
  private static final Path RESOURCES =
      Project.ROOT.resolve("browser-tests/src/test/resources/understudy/bench");
  private static final Processor SAXON = new Processor(false);
  private static final String PROLOG =
      """
      declare namespace map = 'http://www.w3.org/2005/xpath-functions/map';
      declare namespace array = 'http://www.w3.org/2005/xpath-functions/array';
      declare option Q{http://www.w3.org/2010/xslt-xquery-serialization}method 'text';
      declare variable $n := count(/r/c);
      """;
  private static final String STYLESHEET =
      """
      <xsl:stylesheet version="%s" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
        xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map">
      <xsl:output method="text"/><xsl:template match="/">%s</xsl:template>%s</xsl:stylesheet>""";

  record Run(String result, double millis) {}

  static List<Idiom> all() throws IOException {
    List<Idiom> idioms = new ArrayList<>();
    for (String entry :
        Files.readString(RESOURCES.resolve("idioms.txt")).strip().split("\n\n", -1)) {
      String[] lines = (entry + "\n").split("\n", 3);
      String[] heading = lines[0].split(" ", 2);
      if (heading[0].equals("query")) {
        idioms.add(new Idiom(heading[1] + ", XQuery", "query", PROLOG + lines[1] + lines[2]));
        continue;
      }
      for (String version : heading[0].equals("xslt") ? List.of("1.0", "3.0") : List.of("3.0")) {
        idioms.add(
            new Idiom(
                heading[1] + ", XSLT " + version,
                version,
                STYLESHEET.formatted(version, lines[1], lines[2])));
      }
    }
    return idioms;
  }

  /** Customers and orders, a text with characters of one and two units, and a deep nest. */
  static String source(int size) {
    var xml = new StringBuilder("<r>");
    for (int i = 1; i <= size; i++) {
      xml.append("<c id='c%d' n='%1$d'/><o ref='c%d' k='%d'/>".formatted(i, size + 1 - i, i % 7));
    }
    return xml
        + "<t>"
        + "word € 😀 ".repeat(size)
        + "</t>"
        + "<a>".repeat(size / 4)
        + "</a>".repeat(size / 4)
        + "</r>";
  }

  /** One run for each idiom and, within that, each source. */
  static List<Run> run(List<Idiom> idioms, List<String> sources) {
    var gson = new Gson();
    return Command.run(
            RESOURCES,
            gson.toJson(Map.of("jobs", idioms, "sources", sources))
                .getBytes(StandardCharsets.UTF_8),
            List.of("node", "idioms.mjs", Project.LIB.resolve("esm/entry/node.js").toString()))
        .output()
        .lines()
        .map(line -> gson.fromJson(line, Run.class))
        .toList();
  }

  String resultOfSaxon(String source) throws SaxonApiException {
    var result = new StringWriter();
    var input = new StreamSource(new StringReader(source));
    if (language.equals("query")) {
      XQueryEvaluator query = SAXON.newXQueryCompiler().compile(code).load();
      query.setSource(input);
      query.run(SAXON.newSerializer(result));
    } else {
      var stylesheet =
          SAXON.newXsltCompiler().compile(new StreamSource(new StringReader(code))).load30();
      stylesheet.transform(input, stylesheet.newSerializer(result));
    }
    return result.toString();
  }
}
