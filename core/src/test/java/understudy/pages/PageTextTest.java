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
        Refetched.isSourceOf(XmlParser.parse(atHand, ""), false, fetched, "", Limits.DEFAULT));
  }

  @Test
  void onlyOurScriptsAreRemoved() {
    Node page =
        XmlParser.parse(
            "<a xmlns='http://www.w3.org/1999/xhtml'>x<script src='js/mine.js?2'/><script src='/xslt-loader.min.js'/>y<script src='theirs.js'/></a>",
            "");
    Node text =
        PolyfillTags.removeFrom(page, "http://site.test/js/mine.js").firstChild().firstChild();
    assertEquals("xy", text.stringValue());
    assertEquals("theirs.js", text.nextSibling().attributeValue(QName.of("src")));
  }
}
