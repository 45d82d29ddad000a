package understudy.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Where {@code XSLTProcessor} does better than Chrome's on purpose: the table in the manual. */
class DeparturesTest extends ProcessorCase {
  private static final String XSL = "http://www.w3.org/1999/XSL/Transform";

  private DynamicTest holds(String departure, String expected, String body) {
    return DynamicTest.dynamicTest(departure, () -> assertEquals(expected, script(body)));
  }

  @TestFactory
  Stream<DynamicTest> parameters() {
    return Stream.of(
        holds(
            "a node stays a node",
            "t",
            """
            const p = processor(sheet(value('$p/b'), '<xsl:param name="p"/>'));
            p.setParameter(null, 'p', xml('<a><b>t</b></a>').documentElement);
            return run(p).textContent;"""),
        holds(
            "the namespace is part of a name that is declared",
            "set|own",
            """
            const p = processor(sheet(`${value('$n:p')}|${value('$p')}`, '<xsl:param name="n:p"/><xsl:param name="p">own</xsl:param>'));
            p.setParameter('urn:n', 'p', 'set');
            return run(p).textContent;"""));
  }

  @TestFactory
  Stream<DynamicTest> sources() {
    return Stream.of(
        holds(
            "any HTML node is a source",
            "1a\u00a0b",
            """
            const source = new DOMParser().parseFromString('<p>a&nbsp;<br>b', 'text/html');
            return text(value('count(//br)') + value('//p'), '', source);"""),
        holds(
            "characters arrive as they are",
            "3true",
            """
            const source = xml('<r/>');
            source.documentElement.append('a\\r\\x01');
            return text(value('string-length(r)') + value("contains(r, '&#13;')"), '', source);"""),
        holds(
            "xml:space is honoured",
            "1",
            """
            return text(value('count(//text())'), '<xsl:strip-space elements="*"/>', xml('<r> <c xml:space="preserve"> </c></r>'));"""),
        holds(
            "id() finds the DOM's IDs",
            "e",
            "return text(value(\"name(id('one'))\"), '', xml('<r><e id=\"one\"/></r>'));"));
  }

  @TestFactory
  Stream<DynamicTest> results() {
    return Stream.of(
        holds(
            "text keeps ]]>",
            "a]]>b",
            """
            return processor(sheet('a]]&gt;b', '<xsl:output method="text"/>')).transformToDocument(xml('<r/>')).querySelector('pre').textContent;"""),
        holds(
            "a document has no URL of its own, and loses no character",
            "é日 UTF-8",
            """
            const result = processor(sheet('<a>é日</a>', '<xsl:output encoding="US-ASCII"/>')).transformToDocument(xml('<r/>'));
            return `${result.documentElement.textContent} ${result.characterSet}`;"""),
        holds(
            "a fragment comes without the doctype",
            "<a></a>",
            """
            return markup(run(processor(sheet('<a/>', '<xsl:output method="xml" doctype-system="a.dtd"/>'))));"""),
        holds(
            "custom elements are upgraded",
            "Box",
            """
            customElements.define('my-box', class Box extends HTMLElement {});
            return document.body.appendChild(run(processor(sheet('<my-box/>'))).firstChild).constructor.name;"""));
  }

  @TestFactory
  Stream<DynamicTest> language() {
    String sort =
        "return text(`<xsl:for-each select='r/w'>%s${value('.')}</xsl:for-each>`, '', xml('<r><w>z</w><w>ä</w><w>A</w><w>a</w></r>'));";
    return Stream.of(
        holds("lang as a value template", "Aazä", sort.formatted("<xsl:sort lang=\"{'sv'}\"/>")),
        holds(
            "case-order as a value template",
            "aAäz",
            sort.formatted("<xsl:sort case-order=\"{'lower-first'}\"/>")),
        holds(
            "options on a second key",
            "aAzä",
            sort.formatted("<xsl:sort select='1'/><xsl:sort lang='sv' case-order='lower-first'/>")),
        holds(
            "numbers are read correctly rounded",
            "true",
            "return text(value('1.14 = 114 div 100'));"),
        holds(
            "any zero-digit",
            "٠١٢",
            "return text(value(\"format-number(12, '٠٠٠')\"), '<xsl:decimal-format zero-digit=\"٠\"/>');"),
        holds(
            "Greek, kana and full-width numbering",
            "γう３",
            "return text([...'αあ１'].map((f) => `<xsl:number value='3' format='${f}'/>`).join(''));"),
        holds(
            "a result tree fragment is a node-set",
            "2",
            "return text('<xsl:variable name=\"v\"><a/><a/></xsl:variable>' + value('count($v/a)'));"),
        holds(
            "Firefox's EXSLT and msxsl:node-set",
            "2s",
            """
            return text(`<xsl:value-of xmlns:s="http://exslt.org/strings" xmlns:ms="urn:schemas-microsoft-com:xslt"
              select="concat(count(s:tokenize('a b')), ms:node-set('s'))"/>`);"""));
  }

  @TestFactory
  Stream<DynamicTest> otherFiles() {
    server.serve("/a b é.xml", "<data>loaded</data>");
    server.serve(
        "/part.xsl",
        "<xsl:stylesheet version='1.0' xmlns:xsl='"
            + XSL
            + "'><xsl:template name='t'>part</xsl:template></xsl:stylesheet>");
    return Stream.of(
        holds(
            "an element can include, and keeps inherited prefixes",
            "part0",
            """
            const outer = xml(`<w xmlns:m="urn:m"><xsl:stylesheet version="1.0" xmlns:xsl="%s"><xsl:include href="part.xsl"/>
              <xsl:template match="/"><xsl:call-template name="t"/>${value('count(m:e)')}</xsl:template></xsl:stylesheet></w>`);
            return run(processor(outer.documentElement.firstChild)).textContent;"""
                .formatted(XSL)),
        holds(
            "document() loads for any source, with any URL",
            "loaded",
            "return text(value(\"document('a b é.xml')\"));"),
        holds(
            "an element source has its document's base",
            "loaded",
            "return text(value('document(r/@href)'), '', xml('<r href=\"a b é.xml\"/>').documentElement);"),
        holds(
            "document('') is the stylesheet",
            "stylesheet",
            "return text(value(\"local-name(document('')/*)\"));"));
  }
}
