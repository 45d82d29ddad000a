package understudy.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xml.XmlParser;

class PageTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@",
        "@text",
        "<!DOCTYPE html>\n<HTML lang='en'>\n<head>\n@<title>",
        "<!--[if IE]><script></script><![endif]--><html>@<body>",
        "<html>@<header>"
      })
  void firstInHead(String marked) {
    assertEquals(marked, HtmlText.withFirstInHead(marked.replace("@", ""), "@"));
  }

  @Test
  void ownBaseCountsFromTheAddress() {
    assertTrue(
        HtmlText.withBase("<base href=\"../b/\">", "http://site.test/a/x.xml")
            .startsWith("<base href=\"http://site.test/b/\">"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <a b='1'>xy</a>  | <a b='1'>xy</a>                                 | true
      <a>xy</a>        | <!DOCTYPE a SYSTEM 'a.dtd'><a>x&nbsp;&own;y</a> | true
      <a>xy</a>        | <a>x and y</a>                                  | false
      <a b='1'/>       | <a b='2'/>                                      | false
      <a>日本</a>       | <a>中国</a>                                      | false
      """)
  void refetchedFileMustBeTheOneAtHand(String atHand, String fetched, boolean isSame) {
    assertEquals(
        isSame,
        new Refetched(XmlParser.parse(atHand, ""), fetched, "", Limits.DEFAULT).isSame(false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <!DOCTYPE a SYSTEM 'a.dtd'><a><b>&own;</b><b/></a>             | true
      <!DOCTYPE a [<!ENTITY own SYSTEM 'b.xml'>]><a><b/>&own;</a>    | true
      <!DOCTYPE a [<!ENTITY own 'SYSTEM'>]><a><b>&own;</b></a>       | false
      <!DOCTYPE a SYSTEM 'a.dtd'><a><b>&amp;&#38;</b></a>            | false
      <!DOCTYPE a SYSTEM 'a.dtd'><a><form>&own;</form></a>           | false
      """)
  void anotherCopyIsBetterOnlyForEntitiesThatWereLost(String fetched, boolean isBetter) {
    Node atHand = XmlParser.parse("<a><b>1</b></a>", "");
    assertEquals(isBetter, new Refetched(atHand, fetched, "", Limits.DEFAULT).isBetter());
  }

  @Test
  void onlyOurScriptsAreRemoved() {
    Node page =
        XmlParser.parse(
            "<?xml-stylesheet type='text/xsl'?><a xmlns='http://www.w3.org/1999/xhtml'>x<script src='js/mine.js?2'/><script src='/xslt-loader.min.js'/>y<script src='theirs.js'/></a>",
            "");
    Node text =
        PolyfillTags.removeFrom(page, "http://site.test/js/mine.js").lastChild().firstChild();
    assertEquals("xy", text.stringValue());
    assertEquals("theirs.js", text.nextSibling().attributeValue(QName.of("src")));
  }

  @ParameterizedTest
  @CsvSource({
    "true, '', polyfill.js, 0",
    "true, <b/>, polyfill.js, 1",
    "true, '', app.js, 1",
    "false, '', xslt-polyfill.min.js, 1"
  })
  void aScriptThatIsContentStays(boolean isPage, String before, String src, int left) {
    Node document =
        XmlParser.parse(
            (isPage ? "<?xml-stylesheet type='text/xsl' href='s.xsl'?>" : "")
                + "<a>%s<script xmlns='http://www.w3.org/1999/xhtml' src='%s'/></a>"
                    .formatted(before, src),
            "");
    Node last = PolyfillTags.removeFrom(document, "").lastChild().lastChild();
    assertEquals(left, last == null ? 0 : 1);
  }
}
