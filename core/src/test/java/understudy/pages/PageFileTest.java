package understudy.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.xdm.XdmError;

class PageFileTest {
  private static final String LINK = "<?xml-stylesheet type='text/xsl' href='a.xsl'?>";
  private static final String URL = "https://example.org/p.js?a&b";
  private static final String SCRIPT =
      "<script xmlns=\"http://www.w3.org/1999/xhtml\" src=\"https://example.org/p.js?a&amp;b\" data-xslt-understudy=\"\"></script>";

  private static PageFile file(String text) {
    return new PageFile(text.getBytes(UTF_8));
  }

  private static ScriptLine line(String text) {
    return new ScriptLine(file(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "Shift_JIS", "ISO-2022-JP"})
  void changesNoOtherByte(String encoding) {
    Charset charset = Charset.forName(encoding);
    String before =
        "<!-- <no> -->\r\n<!DOCTYPE a [<!-- it's --><!ENTITY e '<b>]>'>]>"
            + LINK
            + "<a t='>上七表'\r\n>";
    String after = "日本<![CDATA[" + SCRIPT + "]]></a>\r\n";
    PageFile page = new PageFile((before + after).getBytes(charset));
    assertTrue(page.namesStylesheet());
    byte[] changed = new ScriptLine(page).add(URL);
    assertArrayEquals((before + SCRIPT + after).getBytes(charset), changed);
    ScriptLine line = new ScriptLine(new PageFile(changed));
    assertNull(line.add(URL));
    assertArrayEquals((before + after).getBytes(charset), line.remove(""));
  }

  @Test
  void opensAnEmptyRoot() {
    assertEquals(
        "<é:r k='v' >" + SCRIPT + "</é:r>\n", new String(line("<é:r k='v' />\n").add(URL), UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<a/>", "<é:r k='/' />\n", "<a></a>", "<a ></a >", "<a>\n</a>", "<a><b/></a>"})
  void correctsItsOwnLineAndTakesItOutAgain(String original) {
    String text = original;
    for (String url :
        List.of("/wrong/xslt-polyfill.min.js", "/misspelt.js", "/understudy.min.js")) {
      text = new String(line(text).add(url), UTF_8);
      assertEquals(new String(line(original).add(url), UTF_8), text);
      assertEquals(original, new String(line(text).remove(""), UTF_8));
    }
  }

  @Test
  void leavesAPagesOwnScriptUnlessItIsNamed() {
    String own = "<script xmlns=\"http://www.w3.org/1999/xhtml\" src=\"app.js\"></script>";
    ScriptLine line = line("<a>" + own + "b</a>");
    assertNull(line.remove(""));
    assertEquals("<a>" + SCRIPT + own + "b</a>", new String(line.add(URL), UTF_8));
    assertEquals("<a>b</a>", new String(line.remove("app.js"), UTF_8));
  }

  @Test
  void leavesAPageThatLoadsThePolyfillFromElsewhere() {
    assertNull(line("<a><h:script xmlns:h='h' src='/js/xslt-loader.min.js'/></a>").add(URL));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<a/>",
        "<!--" + LINK + "--><a/>",
        "<a>" + LINK + "</a>",
        "<?xml-stylesheet type='text/css' href='a.css'?><a/>"
      })
  void onlyAnXsltInstructionInThePrologMakesAPage(String text) {
    assertFalse(file(text).namesStylesheet());
  }

  @ParameterizedTest
  @ValueSource(strings = {LINK, LINK + "<a b='"})
  void refusesAFileWithoutARoot(String text) {
    assertThrows(XdmError.class, () -> line(text));
  }
}
