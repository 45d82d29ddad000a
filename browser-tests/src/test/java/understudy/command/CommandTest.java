package understudy.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.harness.Command;
import understudy.harness.FolderCase;
import understudy.harness.Project;

class CommandTest extends FolderCase {
  @BeforeEach
  void writeFiles() throws IOException {
    write("a.xml", "<a><b>café €</b></a>");
    write("text.xsl", printing("concat(a, $p)"));
  }

  private void writeCopier(String output) throws IOException {
    write(
        "copy.xsl",
        stylesheet(
            "<xsl:output "
                + output
                + "/><xsl:template match='/'><xsl:copy-of select='.'/></xsl:template>"));
  }

  @Test
  void takesParametersAndStandardInput() throws IOException {
    assertEquals("café €x=1", xslt("a.xml", "text.xsl", "-p", "p=x=1").output());
    assertEquals("piped", pipeToXslt("<a>piped</a>", "-", "text.xsl").output());
    assertEquals("café €", pipeToXslt(read("text.xsl"), "a.xml", "-").output());
  }

  @Test
  void followsTheFilesOwnStylesheet() throws IOException {
    write("odd #1/é.xml", "<?xml-stylesheet type='text/xsl' href='../text.xsl?v=2'?><a>own</a>");
    assertEquals("own", xslt("odd #1/é.xml").output());
    assertContains("a.xml:1:1: XTSE0165 no stylesheet was given", xslt("a.xml").errors());
  }

  @Test
  void anUnparsedEntityIsALinkAndNotAFileUrl() throws IOException {
    write("in/a.xml", "<!DOCTYPE a [<!ENTITY logo SYSTEM '../img/logo.png' NDATA png>]><a/>");
    write("uri.xsl", printing("unparsed-entity-uri('logo')"));
    assertEquals("img/logo.png", xslt("in/a.xml", "uri.xsl").output());
  }

  @Test
  void formatsIntoANewFolder() throws IOException {
    writeCopier("omit-xml-declaration='yes'");
    assertEquals("", xslt("a.xml", "copy.xsl", "-f", "-o", "out/a.xml").output());
    assertEquals("<a>\n  <b>café €</b>\n</a>\n", read("out/a.xml"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-16, é€日本",
    "ISO-8859-1, é&#8364;&#26085;&#26412;",
    "windows-1252, é€&#26085;&#26412;",
    "US-ASCII, &#233;&#8364;&#26085;&#26412;",
    "Shift_JIS, &#233;&#8364;日本",
    "ISO-2022-JP, &#233;&#8364;日本",
    "GB18030, é€日本"
  })
  void writesTheDeclaredEncoding(String encoding, String expected) throws IOException {
    writeCopier("encoding='" + encoding + "'");
    byte[] bytes = pipeToXslt("<a>é€日本</a>", "-", "copy.xsl").bytes();
    assertEquals(
        "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>\n<a>" + expected + "</a>\n",
        new String(bytes, encoding));
  }

  @Test
  void escapesAroundCdataAndRefusesInText() throws IOException {
    writeCopier("encoding='US-ASCII' cdata-section-elements='b'");
    assertContains("<![CDATA[caf]]>&#233;<![CDATA[ ]]>&#8364;", xslt("a.xml", "copy.xsl").output());
    writeCopier("method='text' encoding='ISO-8859-1'");
    assertContains(
        "SERE0008 the output encoding ISO-8859-1 has no character U+20AC",
        xslt("a.xml", "copy.xsl").errors());
  }

  @Test
  void aLookAlikeIsWrittenOnlyWhereNoReferenceCanBe() throws IOException {
    writeCopier("encoding='Shift_JIS'");
    assertContains("<a>&#165;</a>", pipeToXslt("<a>¥</a>", "-", "copy.xsl").output());
    assertContains("SERE0008", pipeToXslt("<é/>", "-", "copy.xsl").errors());
    writeCopier("encoding='Shift_JIS' method='text'");
    assertEquals("\\", pipeToXslt("<a>¥</a>", "-", "copy.xsl").output());
  }

  @ParameterizedTest
  @CsvSource({"text, 日本", "xml, <名>日本</名>"})
  void xslt3UsesTheWholeOfAnEncoding(String method, String expected) throws IOException {
    writeCopier("encoding='EUC-JP' omit-xml-declaration='yes' method='" + method + "'");
    byte[] bytes = pipeToXslt("<名>日本</名>", "-", "copy.xsl", "--xslt-version", "3.0").bytes();
    assertEquals(expected, new String(bytes, "EUC-JP"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"feed-T10:30.xml", "c:feed.xml", "C:/feed.xml", "file:a%20b.xml"})
  void aNameWithAColonIsAFile(String name) throws IOException {
    write(name, "<a>found</a>");
    assertEquals("found", xslt(name, "text.xsl").output());
  }

  @Test
  void aMessageIsPrintedAsItWasWritten() throws IOException {
    String url = folder.toUri() + "a%20b.xml?v=2#top";
    write(
        "stop.xsl",
        stylesheet(
            "<xsl:template match='/'><xsl:message terminate='yes'>"
                + url
                + "</xsl:message></xsl:template>"));
    String errors = xslt("a.xml", "stop.xsl").errors();
    assertTrue(errors.startsWith(url + "\nstop.xsl:2:"), errors);
    assertContains("the message: " + url, errors);
  }

  @Test
  void aFailureNamesItsPlaceAndKeepsTheOldOutput() throws IOException {
    write("out.txt", "old");
    write(
        "bad.xsl",
        stylesheet(
            "<xsl:template match='/'>new<xsl:message>first</xsl:message>\n<xsl:value-of select='$missing'/></xsl:template>"));
    Command.Result result = xslt("a.xml", "bad.xsl", "-o", "out.txt");
    assertEquals(1, result.status());
    assertTrue(
        result.errors().matches("(?s)first\nbad\\.xsl:3:\\d+: XPST0008 .*missing.*"),
        result.errors());
    assertEquals("old", read("out.txt"));
  }

  @Test
  void namesFilesThatCannotBeReadOrWritten() throws IOException {
    write("broken.xml", "<a>\n<b></a>");
    assertTrue(xslt("broken.xml", "text.xsl").errors().startsWith("broken.xml:2:"));
    assertContains("cannot load none.xml: no such file", xslt("none.xml", "text.xsl").errors());
    assertContains("cannot write a.xml/out", xslt("a.xml", "text.xsl", "-o", "a.xml/out").errors());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--nonsense",
        "a.xml text.xsl -p title",
        "- -",
        ".",
        "inject .",
        "a.xml text.xsl --dry-run",
        "a.xml --limit depth=1"
      })
  void refusesAWrongCall(String arguments) {
    Command.Result result = xslt(arguments.split(" "));
    assertEquals(2, result.status());
    assertContains("xslt --help", result.errors());
  }

  @Test
  void tellsItsVersionAndUsage() throws IOException {
    assertContains(
        "\"version\": \"" + xslt("-v").output() + '"',
        Files.readString(Project.ROOT.resolve("package.json")));
    assertContains("--out-dir", xslt("-h").output());
  }

  @Test
  void sortsAFileAsXsltprocDoesAndAPageAsABrowserDoes() throws IOException {
    write(
        "site/a.xml",
        "<?xml-stylesheet type='text/xsl' href='a.xsl'?><a><i>b</i><i>C</i><i>1</i><i>[</i></a>");
    write(
        "site/a.xsl",
        stylesheet(
            """
        <xsl:output method='text'/>
        <xsl:template match='a'>
          <xsl:apply-templates><xsl:sort/></xsl:apply-templates>
          <xsl:apply-templates><xsl:sort lang='en'/></xsl:apply-templates>
        </xsl:template>"""));
    assertEquals("1C[b[1bC", xslt("site/a.xml", "site/a.xsl").output());
    assertEquals("[1bC[1bC", xslt("site/a.xml").output());
    xslt("site", "site/a.xsl", "--out-dir", "out").output();
    assertEquals("[1bC[1bC", read("out/a.txt"));
  }
}
