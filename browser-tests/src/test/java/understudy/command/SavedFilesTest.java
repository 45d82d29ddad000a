package understudy.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.harness.Command;
import understudy.harness.FolderCase;

/** Files as editors save them give the clean file's result, or an error that says why not. */
class SavedFilesTest extends FolderCase {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true, €日", "UTF-16LE, UTF-16, true, €日", "UTF-16BE, UTF-16, true, €日",
    "UTF-16LE, UTF-16LE, false, €日", "ISO-8859-1, ISO-8859-1, false, é",
        "windows-1252, windows-1252, false, €”",
    "KOI8-R, KOI8-R, false, Жук", "Shift_JIS, Shift_JIS, false, 表示", "GB18030, GB18030, false, 中€"
  })
  void readsEachEncodingWithEachLineEnd(String charset, String label, boolean isMarked, String word)
      throws IOException {
    String declaration =
        (isMarked ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + label + "'?>\n";
    for (String lineEnd : List.of("\r\n", "\r")) {
      write(
          "a.xml",
          (declaration + "<a>" + word + "\n</a>").replace("\n", lineEnd).getBytes(charset));
      write(
          "a.xsl",
          (declaration + printing("concat(a, '" + word + "')"))
              .replace("\n", lineEnd)
              .getBytes(charset));
      assertEquals(word + "\n" + word, xslt("a.xml", "a.xsl").output());
    }
  }

  /** Node's own decoders get these wrong, or lack them. */
  @ParameterizedTest
  @CsvSource({"windows-949, 8c63b9e6, 똠방", "Big5-HKSCS, 9def, 嘅", "ISO-8859-16, aaa4, Ș€"})
  void readsAsTheEncodingStandardSays(String label, String hex, String text) throws IOException {
    String bytes = new String(HexFormat.of().parseHex(hex), ISO_8859_1);
    String xml = "<?xml version='1.0' encoding='" + label + "'?><a>" + bytes + "</a>";
    write("a.xml", xml.getBytes(ISO_8859_1));
    write("a.xsl", printing("a"));
    assertEquals(text, xslt("a.xml", "a.xsl").output());
    assertEquals(
        text,
        api(
            """
            const stylesheet = await compile({ stylesheetLocation: 'a.xsl' });
            console.log(stylesheet.transformSync({ sourceLocation: 'a.xml' }).principalResult);"""));
  }

  @ParameterizedTest
  @CsvSource({"windows-1252, a.xml:2:, not UTF-8", "UTF-32, a.xml:1, not supported"})
  void refusesToGuess(String charset, String place, String cause) throws IOException {
    write("a.xml", "<a>\né</a>".getBytes(charset));
    write("a.xsl", printing("a"));
    Command.Result result = xslt("a.xml", "a.xsl");
    assertEquals(1, result.status());
    assertTrue(result.errors().startsWith(place), result.errors());
    assertContains(cause, result.errors());
  }
}
