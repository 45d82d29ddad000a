package understudy.node;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import understudy.harness.FolderCase;

/**
 * Unless a test says otherwise, its values are those that SaxonJS 2.7 gives for the same options.
 */
class SaxonJsCallsTest extends FolderCase {
  @BeforeEach
  void writeStylesheet() throws IOException {
    write(
        "s.xsl",
        """
        <xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:f='urn:f'
            xmlns:xs='http://www.w3.org/2001/XMLSchema' exclude-result-prefixes='#all'>
          <xsl:output omit-xml-declaration='yes'/>
          <xsl:variable name='global' select='.'/>
          <xsl:function name='f:counts' visibility='public'>
            <xsl:param name='a'/><xsl:param name='b'/><xsl:sequence select='count($a), count($b)'/>
          </xsl:function>
          <xsl:template name='xsl:initial-template'>started</xsl:template>
          <xsl:template name='nothing'/>
          <xsl:template name='items'>
            <xsl:sequence select="1, map{'a': (1, 2)}, [1, ()], xs:date('2020-01-01'), xs:QName('f:x')"/><e/>
          </xsl:template>
          <xsl:template name='parameters'>
            <xsl:param name='a' as='xs:integer'/><xsl:param name='b' tunnel='yes'/><xsl:sequence select='$a + 1, $b'/>
          </xsl:template>
          <xsl:template name='results'>
            <xsl:message>to <b>you</b></xsl:message>
            <xsl:result-document href='a.xml'><a/></xsl:result-document>
            <xsl:result-document href='b.xml'><b/></xsl:result-document>
            <p/>
          </xsl:template>
          <xsl:template name='pools'>
            <xsl:sequence select="name(doc('urn:d')/*), unparsed-text('urn:t')"/>
          </xsl:template>
          <xsl:template match='.[. instance of map(*)]'><xsl:sequence select='?n + $global?n'/></xsl:template>
        </xsl:stylesheet>""");
  }

  /** Runs a script in which {@code raw} prints the principal result, with a node as its name. */
  private String script(String source) {
    return api(
        """
        const run = (options) => transform({ stylesheetFileName: 's.xsl', ...options });
        const show = (value) => console.log(JSON.stringify(value, (_, v) => v?.nodeName ?? v));
        const raw = (options) => run({ destination: 'raw', ...options })
          .then((result) => show(result.principalResult), (error) => console.log(error.code));
        """
            + source);
  }

  @Test
  void rawResultsAndTheWaysToStart() {
    assertEquals(
        """
        null
        [1,{"a":[1,2]},[1,null],"2020-01-01","Q{urn:f}x","e"]
        [2,0]
        XTDE0041
        [6,"x"]
        ["d","text"]""",
        script(
            """
            await raw({ initialTemplate: 'nothing' });
            await raw({ initialTemplate: 'items' });
            await raw({ initialFunction: 'Q{urn:f}counts', functionParams: [[1, 2], null] });
            await raw({ initialFunction: 'Q{urn:f}counts', functionParams: [1] });
            await raw({ initialTemplate: 'parameters', templateParams: { a: '5' }, tunnelParams: { 'Q{}b': 'x' } });
            await raw({ initialTemplate: 'pools', documentPool: { 'urn:d': '<d/>' }, textResourcePool: { 'urn:t': 'text' } });
            """));
  }

  @Test
  void aSourceCanBeJsonOrAnyValue() throws IOException {
    write("data.json", "{\"n\": 2}");
    assertEquals(
        "2\n4\nFOJS0001\n[11,12]\n12",
        script(
            """
            await raw({ sourceText: '{"n": 1}', sourceType: 'json' });
            await raw({ sourceFileName: 'data.json', sourceType: 'json' });
            await raw({ sourceText: '{', sourceType: 'json' });
            await raw({ initialSelection: [{ n: 1 }, { n: 2 }], globalContextItem: { n: 10 } });
            await raw({ sourceLocation: 'data.json', globalContextItem: { n: 10 } });
            """));
    assertEquals("4", xslt("data.json", "s.xsl").output());
    assertEquals("6", pipeToXslt("{\"n\": 3}", "-", "s.xsl", "--json").output());
  }

  @Test
  void callbacksTakeMessagesAndResultDocuments() {
    assertEquals(
        """
        to you
        /out/a.xml a
        ["<p/>",{"file:///out/b.xml":"<b/>"}]""",
        script(
            """
            const save = (uri, document) => console.log(uri.pathname, document.documentElement.nodeName);
            const { principalResult, resultDocuments } = await run({
              initialTemplate: 'results',
              baseOutputURI: 'file:///out/',
              deliverMessage: (message) => console.log(message.textContent),
              deliverResultDocument: (uri) => (uri.pathname.endsWith('a.xml') ? { destination: 'document', save } : null),
            });
            show([principalResult, resultDocuments]);
            """));
  }

  @Test
  void aResultCanGoIntoThePage() {
    assertEquals(
        "started old started\nstarted\nFOXT0002",
        script(
            """
            const { document } = new (await import('jsdom')).JSDOM('<p> old </p>').window;
            for (const destination of ['appendToBody', 'prependToBody']) await run({ destination, masterDocument: document });
            console.log(document.body.textContent);
            await run({ destination: 'replaceBody', masterDocument: document });
            console.log(document.body.textContent);
            await raw({ destination: 'replaceBody' });
            """));
  }

  @Test
  void whatWouldBeIgnoredIsReported() throws IOException {
    write("old.xsl", printing("1"));
    String output =
        script(
            """
            console.warn = () => {};
            show((await run({ initialtemplate: 'x', logLevel: 2, absent: undefined })).messages);
            show((await query({ queryText: '1', initialMode: 'm' })).messages);
            const report = (error) => console.log(error.message);
            await run({ stylesheetFileName: 's.sef.json' }).catch(report);
            await run({ destination: 'file' }).catch(report);
            await run({ functionParams: [1] }).catch(report);
            await (await compile({ stylesheetLocation: 'old.xsl' })).transform({ tunnelParams: {} }).catch(report);
            """);
    assertContains(
        "[\"the option 'initialtemplate' is not known, and has no effect; did you mean initialTemplate?\","
            + "\"the option 'logLevel' is not known, and has no effect\"]",
        output);
    assertContains("'initialMode' is not known", output);
    assertContains("SEF", output);
    assertContains("the destination 'file'", output);
    assertContains("functionParams needs an initialFunction", output);
    assertContains("the option tunnelParams needs XSLT 3.0", output);
  }

  @Test
  void aLoneStylesheetStartsAtItsInitialTemplate() throws IOException {
    assertEquals("started", xslt("s.xsl").output());
    write("old.xsl", printing("1"));
    assertContains("no public template named xsl:initial-template", xslt("old.xsl").errors());
    // A source does not get a stylesheet's rights by looking like one.
    write("upload.xml", read("s.xsl"));
    assertContains("no stylesheet was given", xslt("upload.xml").errors());
    write("documented.xsl", "<?xml-stylesheet type='text/xsl' href='old.xsl'?>" + read("s.xsl"));
    assertEquals("1", xslt("documented.xsl").output());
  }
}
