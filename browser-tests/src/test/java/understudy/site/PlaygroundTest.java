package understudy.site;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import understudy.harness.TestServer;

class PlaygroundTest extends SiteCase {
  @BeforeEach
  void openPlayground() {
    visit("playground.html");
    assertThat(result()).containsText("The prop shop");
  }

  private Locator result() {
    return page.frameLocator("#page").locator("body");
  }

  private void choose(String language, String textOfItsExample) {
    page.getByLabel(language, new Page.GetByLabelOptions().setExact(true)).check();
    assertThat(result()).containsText(textOfItsExample);
  }

  private void write(String editor, String text) {
    page.locator(editor + " .cm-content").press("ControlOrMeta+a");
    page.keyboard().insertText(text);
  }

  private void assertMarks(String editor, String line, String message) {
    assertThat(page.locator("#failure")).containsText(message);
    assertThat(page.locator(editor + " .cm-line:has(.cm-lintRange-error)")).hasText(line);
  }

  @Test
  void showsTheResultAsAPageAndAsSourceWhileOneTypes() {
    write("#source", "<r>one</r>");
    write(
        "#program",
        stylesheet(HTML, "<xsl:message>said</xsl:message><b><xsl:value-of select='r'/></b>"));
    assertThat(result().locator("b")).hasText("one");
    assertThat(page.locator("#messages")).hasText("said");
    page.getByLabel("As source").first().check();
    write("#source", "<r>two</r>");
    assertThat(page.locator("#text .cm-content")).containsText("<b>two</b>");
  }

  @Test
  void eachLanguageHasAnExampleAndKeepsItsEdits() {
    choose("XPath", "\"History\":\"Henry V, Richard III\"");
    write("#source", "<f:a xmlns:f='urn:f' n='2'/>");
    write("#program", "f:a/@n * math:pow(2, 3), xs:date('2024-02-28') + xs:dayTimeDuration('P1D')");
    assertThat(result()).containsText("xs:date(\"2024-02-29\")");
    choose("XSLT 3.0", "Tragedy 4 plays");
    choose("XQuery", "£1,384.50");
    choose("XPath", "2024-02-29");
    write("#source", " ");
    write("#program", "6 * 7");
    assertThat(result()).hasText("42");
  }

  @Test
  void errorsMarkTheirLine() throws IOException {
    write("#program", stylesheet("", "\n\n<xsl:value-of select='1 +'/>\n"));
    assertMarks("#program", "<xsl:value-of select='1 +'/>", "stylesheet.xsl, line 3");
    assertAccessible();

    choose("XQuery", "by aisle");
    write("#program", "let $a := 1\nreturn $b");
    assertMarks("#program", "return $b", "XPST0008");

    choose("XPath", "Comedy");
    write("#program", "1,\n2 idiv 0,\n3");
    assertMarks("#program", "2 idiv 0,", "FOAR0001");
    write("#source", "<a>\n<b></a>");
    assertMarks("#source", "<b></a>", "source.xml, line 2");
    assertThat(page.locator("#program .cm-lintRange-error")).hasCount(0);
  }

  @Test
  void endlessWorkIsEndedAndTheNextRunWorks() {
    choose("XPath", "Comedy");
    write("#program", "some $a in 1 to 1000000, $b in 1 to 1000000 satisfies $a * $b lt 0");
    assertThat(page.locator("#failure")).containsText("Stopped after 5 seconds");
    write("#program", "'alive'");
    assertThat(result()).containsText("alive");
  }

  @Test
  void sharedLinkOpensTheDraftButCanNeitherScriptNorCallOut() {
    try (TestServer other = new TestServer()) {
      String body =
          "<p>café 😀</p><script>document.body.append('ran')</script><img src='%1$s'/>"
              + "<xsl:copy-of select=\"document('%1$s')\"/>";
      write("#program", stylesheet(HTML, body.formatted(other.url("/x"))));
      button("Share a link").click();
      assertThat(page.locator("#notice")).hasText("Link copied.");

      visit("playground.html" + clipboard().replaceFirst("[^#]*", ""));
      assertThat(result().locator("p")).hasText("café 😀");
      assertEquals("café 😀", result().innerText().strip());
      assertNull(page.evaluate("document.querySelector('#page').contentDocument"));
      assertEquals(List.of(), other.requests());
    }
  }

  @Test
  void aLinkThatVersion010MadeStillOpens() {
    visit(
        "playground.html#draft=eJxNj0FKxEAQRa8Saj2mDK7SdPoE7nThojc9oZII1elQVZlERPAY7lx7Di_kEWQcQZef"
            + "_3j8_wyc5nFNI4GDXdkaOMAiZZSUwYHflZ3aE5NORFadSPSxzF2Epr6OUO2ZZ3W7chdhMlsc4rZt9XZTFxmxadsWH-5u"
            + "8V7SrEORHCH8KI3ywsmoysn6qYuA52ayzMEfL8gp8UpXZaiUmHrrIkgEDB6PweOFxP-q3_g3NsABtKzSn695CX0aPj-q"
            + "r_e3V48S4OUbdItXeA");
    assertThat(result().locator("b")).hasText("café 😀");
  }

  @Test
  void damagedLinkSaysSo() {
    visit("playground.html#draft=eJyrVspJzEsvTUxPVbJS");
    assertThat(page.locator("#notice")).containsText("damaged");
    assertThat(result()).containsText("The prop shop");
  }
}
