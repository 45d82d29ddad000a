package understudy.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.harness.Command;
import understudy.harness.FolderCase;
import understudy.harness.TestServer;

class UntrustedXmlTest extends FolderCase {
  @BeforeEach
  void writeFiles() throws IOException {
    write("in-private/secret.xml", "<s>secret</s>");
    write("in/parts/own.xml", "<s>own</s>");
    write("text.xsl", printing("."));
  }

  private static String using(String entity) {
    return "<!DOCTYPE a [<!ENTITY e SYSTEM '" + entity + "'>]><a>&e;</a>";
  }

  private static void assertRefused(String flag, Command.Result result) {
    assertEquals("", result.text());
    assertContains(flag, result.errors());
  }

  @Test
  void readsEntitiesFromTheSourcesOwnTree() throws IOException {
    write("in/a.xml", using("parts/own.xml"));
    assertEquals("own", xslt("in/a.xml", "text.xsl").output());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"../in-private/secret.xml", "%2e%2e/in-private/secret.xml", "link/secret.xml"})
  void readsOtherEntitiesOnlyWhenAllowed(String entity) throws IOException {
    Files.createSymbolicLink(folder.resolve("in/link"), folder.resolve("in-private"));
    write("in/a.xml", using(entity));
    assertRefused("--allow-external-files", xslt("in/a.xml", "text.xsl"));
    assertEquals("secret", xslt("in/a.xml", "text.xsl", "--allow-external-files").output());
  }

  @Test
  void aSourceWithoutAFolderHasNoEntities() {
    assertRefused(
        "--allow-external-files", pipeToXslt(using("in-private/secret.xml"), "-", "text.xsl"));
  }

  @Test
  void aStylesheetInsideTheSourceIsNotTrusted() throws IOException {
    String inner = printing("document('../in-private/secret.xml')").replaceFirst(" ", " id='s' ");
    write("in/a.xml", "<?xml-stylesheet type='text/xsl' href='#s'?><a>" + inner + "</a>");
    assertRefused("--allow-external-files", xslt("in/a.xml"));
    write("in/b.xml", "<?xml-stylesheet type='text/xsl' href='b.xml?again'?>" + inner);
    assertRefused("--allow-external-files", xslt("in/b.xml"));
  }

  @Test
  void usesTheNetworkOnlyWhenAllowed() throws IOException {
    try (var server = new TestServer()) {
      server.serve("/far.xml", "<s>far</s>");
      write("in/a.xml", using(server.url("/far.xml")));
      write("far.xsl", printing("document('" + server.url("/far.xml") + "')"));
      assertRefused("--allow-network", xslt("in/a.xml", "text.xsl"));
      assertRefused("--allow-network", xslt("in/parts/own.xml", "far.xsl"));
      assertEquals(List.of(), server.requests());
      assertEquals("far", xslt("in/a.xml", "text.xsl", "--allow-network").output());
    }
  }

  @Test
  void resultDocumentsStayUnderTheOutputFolder() throws IOException {
    write(
        "split.xsl",
        stylesheet(
            "<xsl:template match='name'><exsl:document href='{.}' method='text'>part</exsl:document></xsl:template>"));
    assertRefused(
        "--out-dir",
        pipeToXslt(
            "<a><name>ok.txt</name><name>../out.txt</name></a>",
            "-",
            "split.xsl",
            "-o",
            "out/index.txt"));
    assertFalse(Files.exists(folder.resolve("out")) || Files.exists(folder.resolve("out.txt")));

    pipeToXslt("<name>deep/ok.txt</name>", "-", "split.xsl", "--out-dir", "out").output();
    assertEquals("part", read("out/deep/ok.txt"));
  }

  @Test
  void saysThatALocalDtdIsLeftOutAndHowToAllowIt() throws IOException {
    write("in-private/a.dtd", "<!ENTITY copy 'own'>");
    write("in/a.xml", "<!DOCTYPE a SYSTEM '../in-private/a.dtd'><a>[&copy;]</a>");
    Command.Result refused = xslt("in/a.xml", "text.xsl");
    assertEquals("[]", refused.output());
    assertContains("--allow-external-files", refused.errors());
    assertContains("&copy; is not declared", refused.errors());
    assertEquals("[own]", xslt("in/a.xml", "text.xsl", "--allow-external-files").output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-//W3C//DTD XHTML 1.1//EN", "-//OASIS//DTD DocBook XML V4.5//EN"})
  void htmlsEntitiesStandInForAMissingDtdThatIsWellKnown(String publicId) throws IOException {
    write("in/a.xml", "<!DOCTYPE a PUBLIC '" + publicId + "' 'missing.dtd'><a>&copy;</a>");
    assertEquals("©", xslt("in/a.xml", "text.xsl").output());
  }

  @Test
  void htmlsEntitiesStandInForADtdOnTheWeb() throws IOException {
    try (var server = new TestServer()) {
      write("in/a.xml", "<!DOCTYPE a SYSTEM '" + server.url("/a.dtd") + "'><a>&copy;</a>");
      assertEquals("©", xslt("in/a.xml", "text.xsl").output());
      assertEquals(List.of(), server.requests());
    }
  }
}
