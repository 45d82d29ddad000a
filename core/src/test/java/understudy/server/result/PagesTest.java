package understudy.server.result;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static understudy.server.VisitCase.headers;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.serialize.Output.Method;
import understudy.server.http.Response;

class PagesTest {
  private static final PolyfillTag POLYFILL = new PolyfillTag("p.js?v", "http://a:81/b;c/d.xml");
  private static final String TAG = "<script data-understudy-guest=\"\" src=\"p.js?v\"></script>";

  private static Response page(Method method, String text, String encoding, String... headers) {
    return Pages.of(
        new ResultText(method, text, encoding),
        new Response(200, headers(headers), new byte[0]),
        POLYFILL);
  }

  private static String html(String text, String... headers) {
    return new String(page(Method.HTML, text, "UTF-8", headers).body(), UTF_8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      HTML | windows-1252 | <p title="日">é€ 日😀</p>          | <p title="&#26085;">é€ &#26085;&#128512;</p>
      HTML | windows-1251 | <SCRIPT>"Да<é😀"</SCRIPT>é         | <SCRIPT>"Да<\\u00e9\\ud83d\\ude00"</SCRIPT>&#233;
      HTML | windows-1251 | <style>p{content:"é"}</style><i>é  | <style>p{content:"\\e9 "}</style><i>&#233;
      HTML | windows-1251 | <!--<style>-->é<style></style>é    | <!--<style>-->&#233;<style></style>&#233;
      HTML | windows-1251 | <script type="text/html">é</script> | <script type="text/html">&#233;</script>
      HTML | Shift_JIS    | 日本語ｱé                            | 日本語ｱ&#233;
      HTML | ISO-2022-JP  | 日                                 | &#26085;
      HTML | UTF-16       | é日                                | é日
      XML  | windows-1251 | <s:svg xmlns:s="http://www.w3.org/2000/svg"><![CDATA[Дé]]>é</s:svg> | <s:svg xmlns:s="http://www.w3.org/2000/svg"><![CDATA[Д]]>&#233;<![CDATA[]]>&#233;</s:svg>
      """)
  void aPageIsInItsOwnEncodingAndLosesNoCharacter(
      Method method, String encoding, String text, String expected) {
    Response page = page(method, text, encoding, "content-security-policy: script-src 'none'");
    assertEquals(expected, new String(page.body(), Charset.forName(encoding)));
    assertTrue(
        page.headers().members("content-type").get(0).matches("(?i).*; charset=" + encoding));
  }

  @ParameterizedTest
  @CsvSource({"utf8", "ANSI", "'latin1\r\nSet-Cookie: a'", "''"})
  void anyOtherEncodingIsUtf8(String encoding) {
    assertEquals(
        "text/html; charset=UTF-8", page(Method.HTML, "é", encoding).headers().get("content-type"));
  }

  @Test
  void xmlIsNeitherTransformedAgainNorDrawnAsATree() {
    String xml = "<?xml-stylesheet type=\"text/xsl\" href=\"s\"?>\n<!--c--><a/>";
    assertEquals(
        "\n<!--c--><?xml-stylesheet type=\"text/css\"?><a/>",
        new String(page(Method.XML, xml, "UTF-8").body(), UTF_8));
  }

  @Test
  void onlyAResultThatNamesTheClassWaitsForThePolyfill() {
    assertEquals("<p>XSLTProcessor", html("<p>XSLTProcessor"));
    assertEquals(
        "<head>" + TAG + "<script>new XSLTProcessor</script>",
        html("<head><script>new XSLTProcessor</script>"));
    assertTrue(html("<script src=a.js></script>").contains(" data-src=\"p.js?v\">"));
    String hasOwn = "<script src=\"/understudy.min.js\"></script>";
    assertEquals(hasOwn, html(hasOwn));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      default-src 'self'                             | src="p.js?v">              |
      img-src 'none'                                 | src="p.js?v">              |
      script-src 'nonce-Ab+1=' 'strict-dynamic'      | src="p.js?v" nonce="Ab+1=" |
      script-src 'unsafe-inline'; img-src *          | src="p.js?v">              | script-src 'unsafe-inline' a:81/b%3Bc/p.js; img-src *
      default-src 'self'; script-src 'none'          | ^<b                        |
      sandbox allow-forms                            | ^<b                        |
      """)
  void aPolicyIsChangedOnlyToLetThePolyfillRunBesideOtherScripts(
      String policy, String expected, String changed) {
    Response page =
        page(Method.HTML, "<b onclick=a()>", "UTF-8", "content-security-policy: " + policy);
    assertTrue(("^" + new String(page.body(), UTF_8)).contains(expected));
    assertEquals(changed == null ? policy : changed, page.headers().get("content-security-policy"));
  }

  @Test
  void anHtmlPageGetsTheScriptInOnePlaceWhereverItIsCut() {
    String opening = "\u00EF\u00BB\u00BF<!DOCTYPE html><!-- <a> --><html lang=é>\n<head>";
    byte[] bytes = (opening + "<title>é</title>").getBytes(ISO_8859_1);
    int decided = opening.length() + "<title>".length();
    for (int length = 0; length <= bytes.length; length++) {
      var start = new Response(200, headers(), Arrays.copyOf(bytes, length));
      Response changed = Pages.withPolyfill(start, false, POLYFILL);
      if (length < decided) assertNull(changed, "at " + length);
      else assertTrue(new String(changed.body(), ISO_8859_1).startsWith(opening + TAG + "<title>"));
    }
  }
}
