package understudy.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import understudy.harness.Command;
import understudy.harness.FolderCase;

class SiteTest extends FolderCase {
  private static final String LINK = "<?xml-stylesheet type='text/xsl' href='/page.xsl'?>";

  @BeforeEach
  void writeSite() throws IOException {
    write(
        "site/page.xsl",
        stylesheet(
            "<xsl:template match='/'><html><p><xsl:value-of select='concat(., count(//*))'/></p></html></xsl:template>"));
    write("site/index.xml", LINK + "<a>home</a>");
    write("site/news/feed.rss", LINK + "<a>news</a>");
    write("site/data.xml", "<a>no page</a>");
  }

  @Test
  void rendersEveryPageAndGoesOnPastAFailure() throws IOException {
    write("site/broken.xml", LINK + "<a>");
    Command.Result result = xslt("site", "--out-dir", "out");
    assertEquals(1, result.status());
    assertEquals("rendered 2 pages to out; 1 failed\n", result.text());
    assertContains("site/broken.xml:1:", result.errors());
    assertContains("[3/3] site/news/feed.rss -> out/news/feed.html", result.errors());
    assertContains("<p>news1</p>", read("out/news/feed.html"));
    assertFalse(Files.exists(folder.resolve("out/data.html")));
  }

  @Test
  void oneResultDoesNotReplaceAnother() throws IOException {
    write("site/index.atom", LINK + "<a>atom</a>");
    assertContains("is the result of site/index.atom", xslt("site", "--out-dir", "out").errors());
    assertContains("atom", read("out/index.html"));
  }

  @Test
  void warnsOnlyOfReplacingWhatItDidNotMake() throws IOException {
    String warning = "warning: replaced out/index.html, which this command did not make";
    write("out/index.html", "by hand");
    assertContains(warning, xslt("site", "--out-dir", "out").errors());
    write("site/index.xml", LINK + "<a>changed</a>");
    assertFalse(xslt("site", "--out-dir", "out").errors().contains("warning"));
    write("out/index.html", "edited");
    assertContains(warning, xslt("site", "--out-dir", "out").errors());
  }

  @Test
  void aResultDoesNotReplaceItsSource() throws IOException {
    write("copy.xsl", stylesheet("<xsl:template match='/'><changed/></xsl:template>"));
    assertContains(
        "site/data.xml is a source", xslt("site", "copy.xsl", "--out-dir", "site").errors());
    assertEquals("<a>no page</a>", read("site/data.xml"));
  }

  @Test
  void writesXhtmlSoThatAnHtmlParserReadsIt() throws IOException {
    write(
        "site/page.xsl",
        stylesheet(
            "<xsl:template match='/'><html xmlns='http://www.w3.org/1999/xhtml'><script src='a.js'/></html></xsl:template>"));
    xslt("site", "--out-dir", "out").output();
    assertContains("<script src=\"a.js\"></script>", read("out/index.html"));
  }

  @Test
  void injectsOnceAndTheStylesheetDoesNotSeeIt() throws IOException {
    String script = "/xslt-polyfill.min.js";
    assertContains(
        "would change 2 pages", xslt("inject", "site", "--script", script, "--dry-run").output());
    assertEquals(LINK + "<a>home</a>", read("site/index.xml"));

    assertContains("changed 2 pages", xslt("inject", "site", "--script", script).output());
    assertEquals(
        "changed 0 pages; 2 had the script; 0 failed",
        xslt("inject", "site", "--script", script).output());
    assertEquals(
        LINK
            + "<a><script xmlns=\"http://www.w3.org/1999/xhtml\" src=\""
            + script
            + "\"></script>home</a>",
        read("site/index.xml"));
    assertEquals("<a>no page</a>", read("site/data.xml"));
    assertContains("<p>home1</p>", xslt("site/index.xml", "--root", "site").output());

    assertContains("changed 2 pages", xslt("inject", "site", "--script", "/renamed.js").output());
    assertContains("<p>home1</p>", xslt("site/index.xml", "--root", "site").output());
    assertContains("changed 2 pages", xslt("inject", "site", "--remove").output());
    assertEquals(LINK + "<a>home</a>", read("site/index.xml"));
  }
}
