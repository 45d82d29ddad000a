package understudy.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import understudy.harness.Chromium;
import understudy.harness.Reply;

class XsltProcessorTest extends ProcessorCase {
  @Test
  void hasTheShapeOfTheNativeClass() {
    String shape =
        """
        () => JSON.stringify([XSLTProcessor.name, XSLTProcessor.length, String(new XSLTProcessor()),
          Reflect.ownKeys(new XSLTProcessor()), Object.getOwnPropertyDescriptor(globalThis, 'XSLTProcessor'),
          Object.entries(XSLTProcessor.prototype).map(([name, method]) => name + method.length).sort()])""";
    assertEquals(newPage(Chromium.WITH_XSLT).evaluate(shape), script("return (" + shape + ")()"));
  }

  @Test
  void givesWhatTheHtmlParserMakesOfTheResult() {
    assertEquals(
        "<table><tbody><tr><td>b</td></tr></tbody></table>",
        script(
            "return markup(run(processor(sheet(`<table><tr><td>${value('r/@a')}</td></tr></table>`)), xml('<r a=\"b\"/>')))"));
  }

  @Test
  void makesDocumentsOfEachMethod() {
    assertEquals(
        List.of("text/html", "application/xml", "application/xhtml+xml"),
        script(
            """
            return ['html', 'xml', 'text'].map((method) =>
              processor(sheet('<a/>', `<xsl:output method="${method}"/>`)).transformToDocument(xml('<r/>')).contentType)"""));
  }

  @Test
  void keepsParametersUntilTheyAreRemoved() {
    assertEquals(
        List.of("7", "7", "default"),
        script(
            """
            const p = processor(sheet(value('$p'), '<xsl:param name="p">default</xsl:param>'));
            p.setParameter(null, 'p', 7);
            const seen = [p.getParameter(null, 'p'), run(p).textContent];
            p.removeParameter(null, 'p');
            return [...seen, run(p).textContent];"""));
  }

  @Test
  void seesEditsButLoadsModulesOnlyOnce() {
    server.serve(
        "/part.xsl",
        "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'/>");
    assertEquals(
        List.of("old", "old"),
        script(
            "globalThis.style = sheet('old', '<xsl:import href=\"part.xsl\"/>'); globalThis.p = processor(style); return [run(p).textContent, run(p).textContent]"));
    assertEquals(1, Collections.frequency(server.requests(), "/part.xsl"));
    assertEquals(
        "new",
        script("style.documentElement.lastChild.textContent = 'new'; return run(p).textContent"));
  }

  @Test
  void sharesACompilationOnlyWithAStylesheetThatIsTheSame() {
    assertEquals(
        List.of("<p a=\"1\" b=\"2\"></p>", "<p b=\"2\" a=\"1\"></p>", "old", "old", "mine"),
        script(
            """
            const shown = (body) => markup(run(processor(sheet(body))));
            const results = [shown('<p a="1" b="2"/>'), shown('<p b="2" a="1"/>')];
            const body = '<xsl:if test="late">old</xsl:if>';
            const [first, twin, late] = [sheet(body), sheet(body), xml('<late/>')];
            run(processor(first));
            const p = processor(twin);
            run(p);
            first.querySelector('if').textContent = 'new';
            results.push(run(p, late).textContent, text(body, '', late));
            twin.querySelector('if').textContent = 'mine';
            return [...results, run(p, late).textContent];"""));
  }

  @Test
  void givesNullForAnErrorInATemplateThatNeverRuns() {
    assertEquals(
        Arrays.asList(null, null, null, "t"),
        script(
            """
            const idle = (body) => text('t', `<xsl:template name="idle">${body}</xsl:template>`);
            return [value('(1, 2)'), '<p a="{"/>', '<xsl:if/>', value('1')].map(idle);"""));
  }

  @Test
  void aFailureGivesNullAndOneMessage() {
    assertEquals(
        Arrays.asList(null, "XPST0017", "xsl:value-of", "fine"),
        script(
            """
            const p = processor(sheet(`<xsl:if test="bad">${value('nope()')}</xsl:if>fine`));
            return [run(p, xml('<bad/>')), p.lastError.code, p.lastError.instruction, run(p).textContent];"""));
    List<String> errors =
        console.stream().filter(line -> line.startsWith("error: XSLTProcessor")).toList();
    assertEquals(1, errors.size());
    assertTrue(
        errors.get(0).contains("/index.html: XPST0017 there is no function nope()"), errors.get(0));
  }

  @Test
  void messagesGoToTheConsole() {
    script("text('<xsl:message>hello</xsl:message>')");
    assertTrue(console.contains("log: hello"), console.toString());
  }

  @Test
  void recursesFarDeeperThanChromeAndSurvivesEndlessRecursion() {
    assertEquals(
        List.of(20_000, "XPDY0130", "again"),
        script(
            """
            const call = (n) => `<xsl:call-template name="t"><xsl:with-param name="n" select="${n}"/></xsl:call-template>`;
            const deep = text(call(20000), `<xsl:template name="t"><xsl:param name="n"/><xsl:if test="$n">${call('$n - 1')}x</xsl:if></xsl:template>`);
            const p = processor(sheet('<xsl:apply-templates select="/self::node()[r]"/>again'));
            run(p);
            return [deep.length, p.lastError.code, run(p, xml('<other/>')).textContent];"""));
  }

  @Test
  void sortsAsciiAsTheCollatorDoes() {
    assertEquals(
        true,
        script(
            """
            let seed = 7;
            const next = (n) => (seed = (seed * 48271) % 2147483647) % n;
            const letter = () => (next(3) ? 'aAbBé'[next(5)] : String.fromCharCode(32 + next(95)));
            const words = Array.from({ length: 3000 }, () => Array.from({ length: next(5) }, letter).join(''));
            const source = xml('<r/>');
            for (const word of words) source.documentElement.appendChild(source.createElement('w')).textContent = word;
            const sorted = text(`<xsl:for-each select="r/w"><xsl:sort/>${value('.')}¦</xsl:for-each>`, '<xsl:output method="text"/>', source);
            return sorted === `${words.sort(new Intl.Collator('en', { caseFirst: 'upper' }).compare).join('¦')}¦`;"""));
  }

  @Test
  void aRepeatedJoinFindsWhatTheFirstDid() {
    assertEquals(
        "13;2;13;13|2;13;;2|",
        script(
            """
            const source = xml('<r><a k="x" n="1">1</a><b><a k="y" n="2.0">2</a></b><a k="x" n="1">3</a></r>');
            const each = (test) => `<xsl:for-each select="//a[${test}]">${value('.')}</xsl:for-each>`;
            return text(`<xsl:for-each select="//a">${each('@k = current()/@k')};</xsl:for-each>${each('@n = 1')}|`
              + `<xsl:for-each select="//a">${each('@n = number(current()/@n) mod 2 + 1 - (current() = 3) * 9')};</xsl:for-each>${each('@n = 2')}|`, '', source);"""));
  }

  @Test
  void worksUnderAPolicyThatAllowsOnlyItsOwnScripts() {
    server.serve("/app.js", HELPERS + "document.title = text(value('1 + 1'));");
    byte[] html =
        ("<!DOCTYPE html><script src='" + POLYFILL + "'></script><script src='/app.js'></script>")
            .getBytes(java.nio.charset.StandardCharsets.UTF_8);
    server.serve(
        "/strict.html",
        Reply.of("text/html", html).withHeader("Content-Security-Policy", "script-src 'self'"));
    assertEquals("2", open("/strict.html").title());
    assertTrue(
        console.stream().noneMatch(line -> line.contains("Content Security Policy")),
        console.toString());
  }

  @Test
  void leavesAWorkingNativeClassAloneUnlessForced() {
    List<Object> isNative = new ArrayList<>();
    for (String attribute : List.of("", "data-force")) {
      server.serve("/tag.html", "<script " + attribute + " src='" + POLYFILL + "'></script>");
      Page page = newPage(Chromium.WITH_XSLT);
      page.navigate(server.url("/tag.html"));
      isNative.add(page.evaluate("`${XSLTProcessor}`.includes('[native code]')"));
    }
    assertEquals(List.of(true, false), isNative);
  }

  @Test
  void theWarmUpAfterLoadingIsSilent() {
    assertEquals(
        "t", script("await new Promise((later) => setTimeout(later, 300)); return text('t');"));
    assertEquals(List.of(), console.stream().filter(line -> !line.contains("404")).toList());
  }

  @Test
  void ignoresTheNamespaceOfAParameterThatIsNotDeclaredInIt() {
    assertEquals(
        List.of("last", "last", "own"),
        script(
            """
            const p = new XSLTProcessor();
            p.setParameter(null, 'p', 'first');
            p.setParameter('urn:one', 'p', 'last');
            p.importStylesheet(sheet(value('$p'), '<xsl:param name="p">own</xsl:param>'));
            const seen = [p.getParameter('urn:two', 'p'), run(p).textContent];
            p.removeParameter('urn:three', 'p');
            return [...seen, run(p).textContent];"""));
  }

  @Test
  void readsAParameterThatIsSetButNotDeclared() {
    assertEquals(
        "XPST0008 set",
        script(
            """
            const p = processor(sheet(value('$p')));
            const unset = run(p) ?? p.lastError.code;
            p.setParameter(null, 'p', 'set');
            return `${unset} ${run(p).textContent}`;"""));
  }

  @Test
  void readsACarriageReturnInAStylesheetsTextAsALineFeed() {
    assertEquals(
        "a\nb\r.",
        script(
            "return text(`a&#13;&#10;b${value(`'&#13;'`)}.`, '<xsl:output method=\"text\"/>');"));
  }

  @Test
  void appliesTheImportsOfOtherModulesToo() {
    server.serve("/first.xsl", module("first"));
    server.serve("/second.xsl", module("second <xsl:apply-imports/>"));
    assertEquals(
        "second first",
        script(
            "return text('<xsl:apply-templates/>', '<xsl:import href=\"first.xsl\"/><xsl:import href=\"second.xsl\"/>');"));
  }

  private static String module(String body) {
    return "<xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'><xsl:template match='r'>"
        + body
        + "</xsl:template></xsl:stylesheet>";
  }
}
