package understudy.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import understudy.harness.Chromium;

class CheckPageTest extends SiteCase {
  private static final String LINK = "<?xml-stylesheet type='text/xsl' href='/xsl/main.xsl'?>";

  @TempDir Path folder;

  private Path file(String path, String text) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), text);
  }

  private void choose(Path... files) {
    page.getByLabel("Choose files").setInputFiles(files);
  }

  private void assertSays(String text) {
    assertThat(page.locator("#verdict")).containsText(text);
  }

  private Locator side(String name) {
    return page.frameLocator("#" + name + "-page").locator("body");
  }

  @Test
  void comparesAFolderWithItsImportsAndUploadsNothing() throws IOException {
    file("secret page.xml", LINK + "<doc more='data/secret.xml'/>");
    file("data/secret.xml", "<data>loaded</data>");
    file("secret.css", "p { color: rgb(1, 2, 3) }");
    file("xsl/parts/secret.xsl", stylesheet("<xsl:variable name='v'>imported</xsl:variable>", ""));
    file(
        "xsl/main.xsl",
        stylesheet(
            "<xsl:import href='parts/secret.xsl'/>" + HTML,
            "<link rel='stylesheet' href='secret.css'/><img src='secret.png'/>"
                + "<p><xsl:value-of select=\"concat($v, ' ', document(doc/@more))\"/></p>"));
    visit("check.html", Chromium.WITH_XSLT);
    page.getByLabel("Choose a folder").setInputFiles(folder);

    assertSays("The results are the same");
    for (String name : List.of("our", "native")) {
      assertThat(side(name)).hasText("imported loaded");
      assertThat(side(name).locator("p")).hasCSS("color", "rgb(1, 2, 3)");
      assertThat(page.locator("#" + name + "-time")).hasText(Pattern.compile("\\d m?s"));
    }
    assertEquals(
        List.of(),
        server.requests().stream().filter(path -> path.matches(".*(secret|xsl$).*")).toList());
  }

  @Test
  void listsTheDifferences() throws IOException {
    String body =
        "<p>same</p><xsl:if test=\"function-available('s:tokenize')\" xmlns:s='http://exslt.org/strings'><b>extra</b></xsl:if><p>too</p>";
    visit("check.html", Chromium.WITH_XSLT);
    choose(file("a.xml", "<a/>"), file("a.xsl", stylesheet(HTML, "<div>" + body + "</div>")));
    assertSays("differ in 1 place");
    assertThat(page.locator("#differences td"))
        .hasText(new String[] {"<b> \"extra\" </b>", "nothing"});
    assertAccessible();
  }

  @Test
  void sampleRunsWithoutNativeXslt() {
    visit("check.html");
    button("Try a sample").click();
    assertSays("no XSLT of its own");
    assertThat(side("our").locator("h1")).hasText("From the wings");
    assertThat(page.locator("#native-side")).isHidden();
    button("Start again").click();
    assertThat(page.locator("#sides")).isHidden();
  }

  @Test
  void namesAMissingFileAndTakesItLater() throws IOException {
    visit("check.html");
    choose(file("main.xsl", stylesheet("\n<xsl:import href='part.xsl'/>", "done")));
    assertSays("Now add an XML document");
    choose(file("page.xml", LINK + "<doc/>"));
    assertSays("not among your files");
    assertSays("main.xsl, line 2");
    choose(file("part.xsl", stylesheet("", "")));
    assertThat(side("our")).containsText("done");
  }

  @Test
  void readsFilesAsTheyWereSaved() throws IOException {
    String latin =
        "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n"
            + stylesheet(HTML, "<p>£<xsl:value-of select='.'/></p>");
    visit("check.html", Chromium.WITH_XSLT);
    choose(
        Files.writeString(folder.resolve("EXPORT.DAT"), "<a>日本</a>", UTF_16),
        Files.writeString(folder.resolve("look #1.txt"), latin, ISO_8859_1));
    assertSays("The results are the same");
    assertThat(side("our")).hasText("£日本");
  }

  @Test
  void showsDroppedXmlThatHasNoStylesheet() throws IOException {
    visit("check.html");
    drop(file("in/deep/notes.xml", "<a><b>text</b></a>").getParent().getParent());
    assertThat(side("our")).hasText("<a> <b>text</b> </a>");
    assertThat(page.locator("#document")).hasValue("in/deep/notes.xml");
    drop(file("broken.xml", "<a>\n<b></a>"));
    assertSays("broken.xml, line 2");
  }

  /** Playwright cannot drag from the desktop, but Chromium's own protocol can. */
  private void drop(Path path) {
    CDPSession session = page.context().newCDPSession(page);
    Map<String, ?> data =
        Map.of("items", List.of(), "files", List.of(path.toString()), "dragOperationsMask", 1);
    for (String type : List.of("dragEnter", "dragOver", "drop")) {
      Map<String, ?> event = Map.of("type", type, "x", 900, "y", 150, "data", data);
      session.send("Input.dispatchDragEvent", new Gson().toJsonTree(event).getAsJsonObject());
    }
  }
}
