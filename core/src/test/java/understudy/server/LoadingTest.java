package understudy.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.server.http.Headers;
import understudy.server.http.Response;
import understudy.server.load.Allowance;

class LoadingTest extends VisitCase {
  private void redirect(String path, String location) {
    handle(path, request -> new Response(302, headers("location: " + location), new byte[0]));
  }

  @Test
  void aStylesheetIsCompiledOnceAndAgainWhenAnyOfItsFilesChanges() {
    serve("/s.xsl", module("<xsl:import href='lib/a.xsl'/><xsl:include href='b.xsl'/>"));
    serve("/b.xsl", module(""));
    serve("/lib/a.xsl", "<!DOCTYPE x SYSTEM 'a.dtd'>" + showing("'&word;'"));
    serve("/lib/a.dtd", "<!ENTITY word 'one'>");
    assertEquals("[one]", text(open()));
    int first = compilations;
    assertEquals("[one]", text(open()));
    assertEquals(first, compilations);
    assertEquals(1, attempts);
    assertEquals(List.of("/b.xsl", "/lib/a.dtd", "/lib/a.xsl", "/s.xsl"), sentUrls());

    serve("/lib/a.dtd", "<!ENTITY word 'two'>");
    assertEquals("[two]", text(open()));
  }

  @Test
  void aDocumentIsReadAnewAndOnlyIfTheRunNeedsIt() {
    serve("/s.xsl", showing("r = 'tea' and document('never.xml') or document('d.xml') = 1"));
    serve("/d.xml", "<d>1</d>");
    assertEquals("[true]", text(open()));
    serve("/d.xml", "<d>2</d>");
    assertEquals("[false]", text(open()));
    assertEquals(List.of("/d.xml", "/s.xsl"), sentUrls());
  }

  @Test
  void aFileWithAValidatorIsNotSentAgain() {
    handle(
        "/s.xsl",
        request ->
            request.headers().get("if-none-match").equals("\"1\"")
                ? new Response(304, new Headers(), new byte[0])
                : xml(showing("r"), "etag: \"1\""));
    open();
    assertEquals("[café]", text(open()));
    assertEquals("\"1\"", sent.get(0).headers().get("if-none-match"));
  }

  @Test
  void noVisitorGetsAnothersStylesheetOrDocument() {
    handle(
        "/s.xsl",
        request ->
            request.headers().has("cookie")
                ? xml(
                    showing(
                        "concat('" + request.headers().get("cookie") + " ', document('me.xml'))"),
                    "etag: \"same\"",
                    "cache-control: private")
                : new Response(401, new Headers(), new byte[0]));
    handle("/me.xml", request -> xml("<me>" + request.headers().get("authorization") + "</me>"));
    assertEquals("[u=ann A]", text(open("cookie: u=ann", "authorization: A")));
    assertEquals("[u=bob B]", text(open("cookie: u=bob", "authorization: B")));
    assertFalse(sent.get(0).headers().has("if-none-match"));
    assertFails("the server answered 401", open());
  }

  @Test
  void theCookieOfALoginGoesWithTheNextRequest() {
    serve("/s.xsl", showing("r"));
    Response page =
        open(xml(PAGE, "set-cookie: id=new; HttpOnly", "set-cookie: b=2"), "cookie: a=1; id=old");
    assertEquals("a=1; id=new; b=2", sent.get(0).headers().get("cookie"));
    assertEquals(List.of("id=new; HttpOnly", "b=2"), page.headers().all("set-cookie"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://other.test/x",
        "//other.test/x",
        "http://site.test:81/x",
        "http://site.test.other.test/x",
        "http://site.test@other.test/x",
        "file:///x",
        "ftp://site.test/x"
      })
  void nothingIsAskedOfAnotherOrigin(String url) {
    serve("/s.xsl", showing("concat(r, count(document('" + url + "')), count(document('hop')))"));
    redirect("/hop", url);
    String dtd = "<!DOCTYPE r SYSTEM '" + url + "' [<!ENTITY e SYSTEM '" + url + "'>]>";
    assertEquals("[00]", text(open(xml(dtd + PAGE.replace("café", "&e;")))));
    assertEquals(List.of("/hop", "/s.xsl"), sentUrls());

    assertFails("only from the page's own origin", open(xml(PAGE.replace("s.xsl", url))));
    assertEquals(List.of(), sentUrls());
    Response redirected = open(xml(PAGE.replace("s.xsl", "hop")));
    assertFails("redirects to another origin", redirected);
    assertFalse(text(redirected).contains(url));
  }

  @Test
  void aFetchThatFollowsRedirectsByItselfIsHeldToTheRuleToo() {
    Response sheet = xml(showing("r"));
    handle(
        "/s.xsl",
        request -> new Response(200, sheet.headers(), sheet.body(), "http://other.test/"));
    assertFails("redirects to another origin", open());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"/new/s.xsl", "https://site.test/new/s.xsl", "http://back.end:81/new/s.xsl"})
  void aRedirectWithinTheSiteMovesTheBase(String location) {
    redirect("/s.xsl", location);
    serve("/new/s.xsl", module("<xsl:import href='part.xsl'/>"));
    serve("/new/part.xsl", showing("r"));
    assertEquals("[café]", text(open()));
  }

  @Test
  void aCircleOfRedirectsEnds() {
    redirect("/s.xsl", "/s.xsl");
    assertFails("more than 20 times", open());
  }

  @Test
  void sizeAndNumberAreLimited() {
    serve("/s.xsl", showing("count(document(r/a))"));
    bounds = new Allowance.Bounds(1000, 3);
    assertEquals("[0]", text(open(xml(PAGE.replace("café", "<a>1</a><a>2</a>")))));
    assertFails("maxFiles is 3", open(xml(PAGE.replace("café", "<a>1</a><a>2</a><a>3</a>"))));
    assertFails("maxInputSize is 1000", open(xml(PAGE.replace("café", "x".repeat(900)))));
  }
}
