package understudy.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.harness.FolderCase;

/** What the command writes arrives whole, or the command fails and the old files stay. */
@EnabledOnOs(OS.LINUX)
class WritingTest extends FolderCase {
  private static final String FULL_DISK = "ulimit -f 100; ";

  @BeforeEach
  void writeFiles() throws IOException {
    write("a.xml", "<a>new</a>");
    write("large.xml", "<a>" + "x".repeat(300_000) + "</a>");
    write("a.xsl", printing("a"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        FULL_DISK + "xslt large.xml a.xsl > out",
        FULL_DISK + "xslt large.xml a.xsl -o /dev/stdout > out",
        "xslt a.xml a.xsl > /dev/full",
        "xslt --version > /dev/full"
      })
  void aShortOrFailedWriteIsAFailure(String line) {
    assertEquals(1, shell(line).status());
  }

  @Test
  void aPipeMayBeSlowOrHaveHadEnough() {
    assertEquals("300000", shell("xslt large.xml a.xsl | (sleep 0.3; wc -c)").output());
    assertEquals("x", shell("set -o pipefail; xslt large.xml a.xsl | head -c 1").output());
  }

  @Test
  void writesToDescriptorsAndPipes() {
    String script =
        """
        ln -s /dev/stdout link; mkfifo pipe; echo -n old > log
        xslt a.xml a.xsl -o link >> log
        xslt a.xml a.xsl -o /dev/fd/3 3>> log
        xslt <(cat a.xml) a.xsl -o pipe & cat pipe >> log
        cat log""";
    assertEquals("oldnewnewnew", shell(script).output());
  }

  @Test
  void aFileKeepsItsOwnerModeAndLinks() throws IOException {
    // Only root can give a file away.
    shell("echo longer > out; chmod 640 out; chown 12:34 out; ln -s out symbolic");
    String described = shell("stat -c '%a %u %g' out").output();
    xslt("a.xml", "a.xsl", "-o", "symbolic").output();
    assertEquals("new", read("out"));
    assertEquals(described, shell("stat -c '%a %u %g' out").output());

    Files.createLink(folder.resolve("twin"), write("linked", "longer"));
    xslt("a.xml", "a.xsl", "-o", "linked").output();
    assertEquals("new", read("twin"));
  }

  @Test
  void aLinkToNothingIsFollowed() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
    xslt("a.xml", "a.xsl", "-o", "link").output();
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", read("target"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ln out twin; "})
  void aFullDiskLeavesTheOldFile(String setUp) throws IOException {
    write("out", "old");
    assertContains(
        "cannot write out", shell(setUp + FULL_DISK + "xslt large.xml a.xsl -o out").errors());
    assertEquals("old", shell("cat out; ls -A | grep tmp; true").output());
  }

  @Test
  void aStylesheetInsideASourceReplacesNoFileUnlessAllowed() throws IOException {
    write("notes.txt", "mine");
    write(
        "inbox/page.xml",
        "<?xml-stylesheet type='text/xsl' href='#s'?><a>"
            + stylesheet(
                    "<xsl:template match='/'><exsl:document href='notes.txt' method='text'>theirs"
                        + "</exsl:document></xsl:template>")
                .replace("version=", "id='s' version=")
            + "</a>");
    assertContains("notes.txt exists", xslt("inbox/page.xml").errors());
    assertContains("notes.txt exists", xslt("inbox", "--out-dir", ".").errors());
    assertEquals("mine", read("notes.txt"));
    xslt("inbox/page.xml", "--allow-external-files").output();
    assertEquals("theirs", read("notes.txt"));
  }
}
