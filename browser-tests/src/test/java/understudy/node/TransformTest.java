package understudy.node;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.harness.FolderCase;

class TransformTest extends FolderCase {
  @BeforeEach
  void writeFiles() throws IOException {
    write("a.xml", "<a>text</a>");
    write("sheets/text.xsl", printing("concat(a, '|', $p, '|', boolean($p))"));
    write("sheets/main.xsl", stylesheet("<xsl:import href='text.xsl'/>"));
    write(
        "nodes.xsl",
        stylesheet(
            "<xsl:template match='/'><p:r xmlns:p='urn:p' k='v'><i><xsl:value-of select='.'/></i>!</p:r></xsl:template>"));
  }

  @Test
  void takesPathsUrlsTextsAndNodes() {
    assertEquals(
        "text||false\nbytes||false\nnode||false",
        api(
            """
        import { readFileSync } from 'node:fs';
        import { pathToFileURL } from 'node:url';
        import { parseXmlDocument } from 'slimdom';
        const text = readFileSync('sheets/main.xsl', 'utf8');
        for (const options of [
          { stylesheetLocation: 'sheets/main.xsl', sourceLocation: pathToFileURL('a.xml') },
          { stylesheetText: text, stylesheetBaseUri: 'sheets/', sourceText: Buffer.from('<a>bytes</a>') },
          { stylesheetNode: parseXmlDocument(text), stylesheetBaseURI: 'sheets/x.xsl', sourceNode: parseXmlDocument('<a>node</a>') },
        ]) console.log((await transform(options)).principalResult);
        """));
  }

  @Test
  void aCompiledStylesheetKeepsTheTypesOfParameters() {
    assertEquals(
        "text|0|false\ntext|0|true\ntext|false|false\ntext||false",
        api(
            """
        const sheet = await compile({ stylesheetLocation: 'sheets/main.xsl' });
        for (const p of [0, '0', false]) {
          console.log(sheet.transformSync({ sourceLocation: 'a.xml', stylesheetParams: { p } }).principalResult);
        }
        console.log((await sheet.transform({ sourceLocation: 'a.xml' })).principalResult);
        """));
  }

  @Test
  void startsAtATemplateOrInAMode() throws IOException {
    write(
        "start.xsl",
        stylesheet(
            "<xsl:template name='t'><t/></xsl:template><xsl:template match='/' mode='m'><m/></xsl:template>"));
    assertEquals(
        "<t/>\n<m/>",
        api(
            """
        const common = { stylesheetLocation: 'start.xsl', outputProperties: { 'omit-xml-declaration': true, indent: false } };
        console.log((await transform({ ...common, initialTemplate: 't' })).principalResult);
        console.log((await transform({ ...common, initialMode: 'm', sourceText: '<a/>' })).principalResult);
        """));
  }

  @Test
  void anAsynchronousLoaderIsAskedOnceAndMessagesAreNotRepeated() throws IOException {
    write(
        "load.xsl",
        stylesheet(
            """
        <xsl:template match='/'><xsl:message>once</xsl:message>
          <exsl:document href='part.txt' method='text'><xsl:value-of select='document(document(a))'/></exsl:document>
        </xsl:template>"""));
    assertEquals(
        "[[\"once\"],{\"part.txt\":\"end\"},[\"module\",\"document\",\"document\"]]",
        api(
            """
        const files = { 'app:/1': '<a>app:/2</a>', 'app:/2': '<a>end</a>' }, asked = [];
        const loader = async (uri, { purpose }) => (asked.push(purpose), files[uri]);
        const { messages, resultDocuments } = await transform({ stylesheetLocation: 'load.xsl', sourceText: '<a>app:/1</a>', loader });
        console.log(JSON.stringify([messages, resultDocuments, asked]));
        """));
  }

  @Test
  void givesNodesWithoutADomAndTakesThemBack() {
    assertEquals(
        "9 urn:p r v text!\n11 text!!",
        api(
            """
        const sheet = await compile({ stylesheetLocation: 'nodes.xsl' });
        const first = sheet.transformSync({ sourceLocation: 'a.xml', destination: 'document' }).principalResult;
        const root = first.documentElement;
        console.log(first.nodeType, root.namespaceURI, root.localName, root.getAttribute('k'), root.textContent);
        const second = sheet.transformSync({ sourceNode: first, destination: 'fragment' }).principalResult;
        console.log(second.nodeType, second.textContent);
        """));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "await import('slimdom')",
        "await import('@xmldom/xmldom')",
        "new (await import('jsdom')).JSDOM().window"
      })
  void worksInTheCallersDom(String dom) {
    String result = "<p:r xmlns:p=\"urn:p\" k=\"v\"><i>x</i>!</p:r>";
    assertEquals(
        "true " + result + "\n" + result,
        api(
            "const dom = "
                + dom
                + ";"
                + """
        import { readFileSync } from 'node:fs';
        import { XSLTProcessor } from 'xslt-understudy';
        const parse = (text) => new dom.DOMParser().parseFromString(text, 'application/xml');
        const write = (node) => new dom.XMLSerializer().serializeToString(node);
        const sourceNode = parse('<a>x</a>');
        const { principalResult } = await transform({ stylesheetLocation: 'nodes.xsl', sourceNode, destination: 'fragment' });
        console.log(principalResult.ownerDocument === sourceNode, write(principalResult));
        const processor = new XSLTProcessor();
        processor.engine.setStylesheetLoader((href) => readFileSync(href, 'utf8'));
        processor.importStylesheet(parse(readFileSync('sheets/main.xsl', 'utf8').replace('text.xsl', 'nodes.xsl')), '/main.xsl');
        console.log(write(processor.transformToDocument(sourceNode)));
        """));
  }

  @Test
  void leavesOutWhatOnlyXmldomKeeps() {
    assertEquals(
        "1 y",
        api(
            """
        import { DOMParser } from '@xmldom/xmldom';
        import { select } from 'xslt-understudy';
        const source = new DOMParser().parseFromString('<?xml version="1.0"?>\\n<r>x<a/><a>y</a></r>\\n', 'text/xml');
        console.log(select('count(/node()) || " " || r/a[2]', source));
        """));
  }

  @Test
  void namesWhatADomLacks() {
    assertEquals(
        "this DOM cannot be used: a has no getAttributeNS",
        api(
            """
        const node = { nodeType: 1, nodeName: 'a', localName: 'a', attributes: [], textContent: '', cloneNode() {}, hasAttributes() {},
          getAttribute() {}, parentNode: null, firstChild: null, lastChild: null, nextSibling: null, previousSibling: null };
        await transform({ stylesheetLocation: 'nodes.xsl', sourceNode: node }).catch((e) => console.log(e.description));
        """));
  }

  @Test
  void rejectsWithCodeAndPlace() throws IOException {
    write("bad.xsl", printing("1 +"));
    assertEquals(
        "XPST0003 bad.xsl 3\nFODC0002  2\nFOXT0002  0\nFOXT0002  0\nXPDY0130  1",
        api(
            """
        const stylesheetLocation = 'nodes.xsl';
        for (const options of [
          { stylesheetLocation: 'bad.xsl' },
          { stylesheetLocation, sourceText: '<a>\\n</b>' },
          { stylesheetLocation, sourceText: '<a/>', destination: 'nowhere' },
          {},
          { stylesheetLocation, sourceText: '<a>'.repeat(9), limits: { maxDocumentDepth: 8 } },
        ]) await transform(options).catch((e) => console.log(e.code, e.uri.split('/').pop(), e.line));
        """));
  }
}
