package understudy.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.server.http.Headers;
import understudy.server.http.Response;

class PageHeadersTest extends VisitCase {
  @Test
  void whatDescribedTheXmlsBytesGoesAndTheRestStays() {
    serve("/s.xsl", showing("r"));
    Response page =
        open(
            xml(
                PAGE,
                "etag: \"xml\"",
                "last-modified: then",
                "content-length: 9",
                "accept-ranges: bytes",
                "content-encoding: gzip",
                "vary: Origin",
                "x-frame-options: DENY"));
    assertEquals(
        List.of("x-frame-options", "vary", "content-type", "etag"),
        page.headers().fields().stream().map(Headers.Field::name).toList());
    assertEquals("Origin, Sec-Fetch-Dest, Accept", page.headers().get("vary"));
    assertEquals("text/html; charset=UTF-8", page.headers().get("content-type"));
  }

  @Test
  void theValidatorIsThatOfThePage() {
    serve("/s.xsl", showing("r"));
    String tag = open().headers().get("etag");
    assertEquals(304, open("if-none-match: \"xml\", " + tag).status());
    serve("/s.xsl", showing("name(r)"));
    Response changed = open("if-none-match: " + tag);
    assertEquals(200, changed.status());
    assertNotEquals(tag, changed.headers().get("etag"));
  }

  @Test
  void anErrorReplyIsShownWithItsStatus() {
    serve("/s.xsl", showing("r"));
    Response page = open(new Response(404, new Headers(), xml(PAGE).body()), "if-none-match: *");
    assertEquals("404 [café]", page.status() + " " + text(page));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                  |                                   | public, max-age=60, s-maxage=600
      cookie: a=1 |                                   | max-age=60, private
      cookie: a=1 | cache-control: public, max-age=99 | public, max-age=60, s-maxage=600
                  | cache-control: private            | max-age=60, private
                  | cache-control: max-age=5          | public, max-age=5
                  | cache-control: no-cache           | public, no-cache
                  | cache-control: no-store           | no-store
      """)
  void aPageIsCachedNoMoreWidelyThanItsFiles(String credentials, String ofFile, String expected) {
    String control = "public, max-age=60, s-maxage=600";
    serve("/s.xsl", showing("r"), ofFile, "vary: Accept-Language, Accept-Encoding");
    Headers page =
        open(xml(PAGE, "cache-control: " + control, "cdn-cache-control: max-age=9"), credentials)
            .headers();
    assertEquals(expected, page.get("cache-control"));
    assertEquals(Objects.equals(expected, control), page.has("cdn-cache-control"));
    assertEquals("Sec-Fetch-Dest, Accept, Accept-Language", page.get("vary"));
  }

  @Test
  void aFailureNamesItsPlaceShowsTheXmlAsTextAndIsNotKept() {
    serve("/s.xsl", showing("r"));
    Response page = open(xml(PAGE.replace("café", "\n<script>"), "cache-control: max-age=60"));
    assertFails(ORIGIN + "/page.xml:2:", page);
    assertFalse(text(page).contains("<script"));
    assertTrue(text(page).contains("&lt;script&gt;"));
    assertEquals("no-store", page.headers().get("cache-control"));
    assertEquals(1, log.size());
  }

  @Test
  void messagesAreLoggedOnceHoweverOftenThePageIsTried() {
    serve(
        "/s.xsl",
        sheet("", "<xsl:message>hello</xsl:message><xsl:copy-of select=\"document('d')\"/>"));
    serve("/d", "<d/>");
    open();
    assertEquals(2, attempts);
    assertEquals(List.of(ORIGIN + "/page.xml: hello"), log);
  }
}
