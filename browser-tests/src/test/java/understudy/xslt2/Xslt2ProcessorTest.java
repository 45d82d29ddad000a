package understudy.xslt2;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Xslt2ProcessorTest extends Xslt2Case {
  private static final String GROUPS =
      "<xsl:for-each-group select='//i' group-by='.'><p>{.}{count(current-group())}</p></xsl:for-each-group>";

  /** Runs a function's body in which {@code xslt} is a new processor and {@code data} a source. */
  private String run(String body, String script) {
    return (String)
        openWith(UNDERSTUDY, body)
            .evaluate(
                "async () => { const xslt = new XSLT2Processor;"
                    + " const data = xslt.parseXML(await (await fetch('data.xml')).text());"
                    + " return String(await (async () => {"
                    + script
                    + "})()); }");
  }

  private String run(String script) {
    return run("", script);
  }

  @Test
  void importResolvesWithTheProcessorOnceTheModulesHaveLoaded() {
    serveRule("/sheets/groups.xsl", GROUPS);
    serveStylesheet("/sheets/main.xsl", "<xsl:include href='groups.xsl'/>");
    assertEquals(
        "true,<p>b2</p><p>a1</p>,true",
        run(
            """
        const same = await xslt.importStylesheetURI('sheets/main.xsl') === xslt;
        XMLHttpRequest = null;
        document.body.append(xslt.transformToFragment(data));
        return [same, document.body.innerHTML, document.body.firstChild instanceof HTMLParagraphElement];"""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "importStylesheetURI('s.xsl')",
        "importStylesheet('s.xsl')",
        "importStylesheet(xslt.parseXML(await (await fetch('s.xsl')).text()))"
      })
  void aTransformNeedNotWaitForTheImport(String call) {
    serveRule("/s.xsl", GROUPS);
    assertEquals("b2a1", run("xslt." + call + "; return xslt.transform(data).textContent;"));
  }

  @Test
  void parametersKeepTheirTypesAndCanBeTakenBack() {
    serveStylesheet(
        "/s.xsl",
        """
        <xsl:param name='a' select='1'/><xsl:param name='n:b' select="'default'"/><xsl:param name='node'/>
        <xsl:template name='n:list'>{$a to 9}|{$n:b}|{$node[. instance of node()]/name()}</xsl:template>""");
    assertEquals(
        "7 8 9|x|list,x,7,7 8 9||list,7 8 9|default|list,,1 2 3 4 5 6 7 8 9|default|",
        run(
            """
        await xslt.importStylesheetURI('s.xsl');
        const text = () => xslt.transformToFragment().textContent;
        xslt.setInitialTemplate('{urn:n}list');
        xslt.setParameter('a', 7);
        xslt.setParameter('urn:n', 'b', 'x');
        xslt.setParameter(null, 'node', data.documentElement);
        const seen = [text(), xslt.getParameter('{urn:n}b'), xslt.getParameter('', 'a')];
        xslt.setParameter('{urn:n}b', null);
        seen.push(text());
        xslt.removeParameter('{urn:n}b');
        seen.push(text());
        xslt.clearParameters();
        return [...seen, xslt.getParameter('a'), text()];"""));
  }

  @Test
  void aStaticParameterCanChangeAfterTheImport() {
    serveStylesheet(
        "/s.xsl",
        "<xsl:param name='on' static='yes' select='false()'/><xsl:template match='/'><b xsl:use-when='$on'/></xsl:template>");
    assertEquals(
        "0,1,0",
        run(
            """
        await xslt.importStylesheetURI('s.xsl');
        const count = () => xslt.transformToFragment(data).childNodes.length;
        const before = count();
        xslt.setParameter('on', true);
        const during = count();
        xslt.clearParameters();
        return [before, during, count()];"""));
  }

  @Test
  void startsInAModeUntilItIsReset() {
    serveStylesheet("/s.xsl", "<xsl:template match='/' mode='n:toc'><toc/></xsl:template>");
    assertEquals(
        "<toc/>,{urn:n}toc,,XTSE0165",
        run(
            """
        await xslt.importStylesheetURI('s.xsl');
        xslt.setInitialMode('{urn:n}toc');
        const seen = [xslt.serializeXML(xslt.transformToDocument(data)), xslt.getInitialMode()];
        xslt.reset();
        try { xslt.transformToDocument(data); } catch (error) { return [...seen, xslt.getInitialMode(), error.code]; }"""));
  }

  @Test
  void resultDocumentsAreReadyForTheSuccessCallback() {
    serveRule("/s.xsl", "<r/><xsl:result-document href='sub/a.xml'><a/></xsl:result-document>");
    assertEquals(
        "sub/a.xml,a,,https://example.org/out/sub/a.xml,a,,true",
        run(
            """
        await xslt.importStylesheetURI('s.xsl');
        const seen = [];
        const success = (p) => seen.push(p.getResultDocuments(), p.getResultDocument('sub/a.xml').documentElement.nodeName, p.getResultDocument('b.xml'));
        xslt.setSuccess(success);
        xslt.transformToDocument(data);
        xslt.setBaseOutputURI('https://example.org/out/');
        xslt.transformToDocument(data);
        return [...seen, xslt.getSuccess() === success];"""));
  }

  @Test
  void onlyAnHtmlFragmentOverridesTheXmlMethod() {
    serveStylesheet(
        "/s.xsl", "<xsl:output method='xml'/><xsl:template match='/'><p/></xsl:template>");
    assertEquals(
        "Element,HTMLParagraphElement,true",
        run(
            """
        await xslt.importStylesheetURI('s.xsl');
        const kinds = [xslt.transformToFragment(data), xslt.transformToHTMLFragment(data, document)];
        return [...kinds.map((f) => f.firstChild.constructor.name), xslt.transformToFragment(data, data).ownerDocument === data];"""));
  }

  @Test
  void updatesTheElementsThatResultsName() {
    serveRule(
        "/s.xsl",
        """
        <hr/>
        <xsl:for-each select='//i[position() lt 3]'>
          <xsl:result-document href='#rows'><tr><td>{.}</td></tr></xsl:result-document>
        </xsl:for-each>
        <xsl:result-document href='#größe' method='ixsl:replace-content'><b>new</b></xsl:result-document>""");
    assertEquals(
        "<table><tbody id=\"rows\"><tr></tr><tr><td>b</td></tr><tr><td>a</td></tr></tbody></table>"
            + "<p id=\"größe\"><b>new</b></p><hr>",
        run(
            "<table><tbody id=rows><tr></table><p id=gr&ouml;&szlig;e>old</p>",
            """
        await xslt.importStylesheetURI('s.xsl');
        xslt.setBaseOutputURI(location.href);
        xslt.updateHTMLDocument(data, document);
        return document.body.innerHTML;"""));
  }

  @Test
  void anUpdateNamesTheIdThatIsMissing() {
    serveRule("/s.xsl", "<xsl:result-document href='#gone'/>");
    assertEquals(
        "XTDE1400 the page has no element with the id 'gone' to put a result in",
        run(
            """
        await xslt.importStylesheetURI('s.xsl');
        try { xslt.updateHTMLDocument(data); } catch (error) { return error.message; }"""));
  }

  @Test
  void thePageCanBeTheSource() {
    serveRule("/s.xsl", "{//h1}");
    assertEquals(
        "Title",
        run(
            "<h1>Title</h1>",
            "return (await xslt.importStylesheetURI('s.xsl')).transformToFragment(document).textContent;"));
  }

  @Test
  void theHandlerGetsTheErrorWithItsPlaceAndCalls() {
    serveStylesheet(
        "/s.xsl",
        """
        <xsl:key name='chapter' match='i' use='.'/>
        <xsl:template match='/'><xsl:call-template name='t'/></xsl:template>
        <xsl:template name='t'><xsl:copy-of select="key('chpater', 'a')"/></xsl:template>""");
    assertEquals(
        ",XTDE1260,/s.xsl,4,there is no key named chpater; did you mean chapter?,true",
        run(
            """
        let error;
        xslt.setErrorHandler((e) => { error = e; });
        await xslt.importStylesheetURI('s.xsl');
        return [xslt.transformToFragment(data), error.code, new URL(error.uri).pathname, error.line, error.description,
          /called from xsl:call-template .*s.xsl:3/.test(error.message)];"""));
  }

  @Test
  void aFailedImportRejects() {
    serveRule("/s.xsl", "<xsl:value-of selcet='.'/>");
    assertEquals(
        "XTSE0090,true,true",
        run(
            """
        const failure = (uri) => xslt.importStylesheetURI(uri).catch((error) => error);
        const [wrong, missing] = [await failure('s.xsl'), await failure('missing.xsl')];
        return [wrong.code, /did you mean '?select/.test(wrong.message), /missing.xsl.*404/.test(missing.message)];"""));
  }

  @Test
  void usesAddedFunctionsAndRequestHandlers() {
    serveRule("/s.xsl", "{n:shout(doc('app:/word'))}");
    assertEquals(
        "HI",
        run(
            """
        Frameless.addFunctionNS('urn:n', 'shout', (node) => Frameless.asString(node).toUpperCase());
        Frameless.addRequestHandler({ canRequest: (_, uri) => uri.startsWith('app:'), request: (_, uri, done) => done('<w>hi</w>') });
        return (await xslt.importStylesheetURI('s.xsl')).transformToFragment(data).textContent;"""));
  }
}
