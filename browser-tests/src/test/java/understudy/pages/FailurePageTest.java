package understudy.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import understudy.harness.Project;
import understudy.harness.Reply;
import understudy.harness.Tab;
import understudy.harness.TestServer;

class FailurePageTest extends PageCase {
  private static void assertSays(Tab page, String... parts) {
    String message = page.textContent("[role=alert]");
    for (String part : parts) {
      assertTrue(message.contains(part), () -> part + " is not in: " + message);
    }
  }

  @Test
  void missingStylesheet() {
    server.serve("/page.xml", xml("Hello"));
    Tab page = open("/page.xml");
    assertSays(page, "/style.xsl", "404", "check the address");
    assertTrue(text(page).contains("Hello</doc>"));
  }

  @Test
  void malformedStylesheet() {
    assertSays(show(xml(""), sheet("", "\n\n<b>")), "/style.xsl:3:", "<b> from line 3");
  }

  @Test
  void faultyExpression() {
    assertSays(
        show(xml(""), sheet("", "\n<xsl:value-of select='1 +'/>")),
        "/style.xsl:2:",
        "XPST0003",
        "xsl:value-of");
  }

  @Test
  void terminatingMessageStaysText() {
    Tab page =
        show(
            xml("&lt;img src='x'/>"),
            sheet("", "<xsl:message terminate='yes'><xsl:value-of select='.'/></xsl:message>"));
    assertSays(page, "<img src='x'/>");
    assertEquals(0, page.count("img"));
  }

  @Test
  void malformedSource() {
    Tab page = show(xml("\nfish & chips\n<last/>"), sheet("", GREETING));
    assertSays(page, "/page.xml:2:", "&amp;");
    assertTrue(text(page).contains("<last/>"));
  }

  @Test
  void bytesThatAreNotUtf8() {
    server.serve("/page.xml", Reply.of("text/xml", xml("\n\ncafé au lait").getBytes(ISO_8859_1)));
    assertSays(open("/page.xml"), "/page.xml:3:", "not UTF-8");
  }

  @Test
  void stylesheetOfAnotherOrigin() {
    try (TestServer other = new TestServer()) {
      other.serve("/style.xsl", sheet("", GREETING));
      assertSays(
          show(xml("").replace("style.xsl", other.url("/style.xsl")), ""),
          "Access-Control-Allow-Origin");
    }
  }

  @Test
  void pageOpenedFromDisk(@TempDir Path folder) throws IOException {
    Files.copy(Project.LIB.resolve("xslt-polyfill.min.js"), folder.resolve("polyfill.js"));
    Files.writeString(folder.resolve("style.xsl"), sheet("", GREETING));
    Tab page = newTab();
    page.navigate(
        Files.writeString(folder.resolve("page.xml"), xml("").replace(POLYFILL, "polyfill.js"))
            .toUri()
            .toString());
    assertSays(page, "file:", "serve the folder");
  }

  @Test
  void limitSetOnTheScriptTag() {
    String deep = xml("<a>".repeat(30) + "</a>".repeat(30));
    String walk = "<xsl:template match='a'><i><xsl:apply-templates/></i></xsl:template>";
    assertSays(
        show(deep.replace(" src=", " data-max-recursion-depth='20' src="), module(walk)),
        "maxRecursionDepth is 20");
  }

  @Test
  void entityBombInTheStylesheet() {
    StringBuilder dtd = new StringBuilder("<!DOCTYPE x [<!ENTITY e0 'ha'>");
    for (int i = 1; i <= 12; i++) {
      dtd.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
    }
    assertSays(show(xml(""), dtd + "]>" + sheet("", "&e12;")), "maxEntityExpansion");
  }
}
