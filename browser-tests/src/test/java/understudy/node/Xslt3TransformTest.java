package understudy.node;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.harness.FolderCase;

class Xslt3TransformTest extends FolderCase {
  private void writeStylesheet(String version, String declarations) throws IOException {
    write("a.xml", "<a><b>1</b><b>2</b></a>");
    write(
        "s.xsl",
        "<xsl:stylesheet version='"
            + version
            + "' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'"
            + " xmlns:xs='http://www.w3.org/2001/XMLSchema' exclude-result-prefixes='xs'>\n"
            + declarations
            + "</xsl:stylesheet>");
  }

  private void writeText(String parameters, String template) throws IOException {
    writeStylesheet(
        "3.0",
        "<xsl:output method='text'/>"
            + parameters
            + "<xsl:template match='/' expand-text='yes'>"
            + template
            + "</xsl:template>");
  }

  @ParameterizedTest
  @CsvSource({"1.0, , 1", "1.1, , 1", "2.0, , 1 2", "3.0, , 1 2", "3.0, 1.0, 1", "2.0, 3.0, 1 2"})
  void theVersionPicksTheProcessor(String declared, String chosen, String expected)
      throws IOException {
    writeStylesheet(
        declared,
        "<xsl:output method='text'/><xsl:template match='/'><xsl:value-of select='//b'/></xsl:template>");
    var result =
        chosen == null ? xslt("a.xml", "s.xsl") : xslt("a.xml", "s.xsl", "--xslt-version", chosen);
    assertEquals(expected, result.output());
  }

  @Test
  void anOldStylesheetCanHaveTheNewProcessor() throws IOException {
    write("s.xsl", printing("upper-case(a)"));
    assertEquals(
        "X\nFOXT0002 the xsltVersion must be the string '1.0' or '3.0', not 2",
        api(
            """
        const options = { stylesheetLocation: 's.xsl', sourceText: '<a>x</a>' };
        console.log((await transform({ ...options, xsltVersion: '3.0' })).principalResult);
        await transform({ ...options, xsltVersion: 2 }).catch((error) => console.log(error.message));
        """));
    assertEquals(2, xslt("a.xml", "s.xsl", "--xslt-version", "2").status());
  }

  @Test
  void parametersHaveTypes() throws IOException {
    writeText(
        "<xsl:param name='n' as='xs:integer'/><xsl:param name='list' as='xs:integer*'/><xsl:param name='map'/><xsl:param name='day'/>",
        "{$n + 1} {sum($list)} {$map?k?2} {year-from-dateTime($day)}");
    assertEquals(
        "8 3 y 2001",
        api(
            """
        const stylesheetParams = { n: '7', list: [1, 2], map: { k: ['x', 'y'] }, day: new Date(2001, 5) };
        console.log((await transform({ stylesheetLocation: 's.xsl', sourceLocation: 'a.xml', stylesheetParams })).principalResult);
        """));
  }

  @Test
  void staticParametersAreSetToo() throws IOException {
    writeText(
        "<xsl:param name='on' static='yes' as='xs:boolean' select='false()'/>",
        "<xsl:text use-when='$on'>on</xsl:text>.");
    assertEquals("on.", xslt("a.xml", "s.xsl", "-p", "on=true").output());
    assertEquals(
        "on.",
        api(
            """
        const sheet = await compile({ stylesheetLocation: 's.xsl', staticParams: { on: true } });
        console.log(sheet.transformSync({ sourceLocation: 'a.xml' }).principalResult);
        """));
  }

  @Test
  void resultDocumentsHaveTheirOwnMethods() throws IOException {
    writeStylesheet(
        "3.0",
        """
        <xsl:template match='/'>
          <xsl:result-document href='sub/b.json' method='json'><xsl:sequence select='array { //b/number() }'/></xsl:result-document>
          <r n='{1 div 3e0}'/>
        </xsl:template>""");
    assertEquals("", xslt("a.xml", "s.xsl", "-o", "out/r.xml").output());
    assertEquals(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?><r n=\"0.3333333333333333\"/>",
        read("out/r.xml"));
    assertEquals("[1,2]", read("out/sub/b.json"));
    assertEquals(
        "r [1,2]",
        api(
            """
        const result = await transform({ stylesheetLocation: 's.xsl', sourceLocation: 'a.xml', baseOutputUri: 'app:/', destination: 'fragment' });
        console.log(result.principalResult.firstChild.nodeName, result.resultDocuments['app:/sub/b.json'].textContent);
        """));
  }

  @Test
  void addedFunctionsCanBeCalled() throws IOException {
    writeText("", "{Q{urn:f}twice(count(//b))}");
    assertEquals(
        "4",
        api(
            """
        import { addFunctions } from 'xslt-understudy';
        addFunctions({ 'urn:f': { twice: (n) => 2 * n } });
        console.log((await transform({ stylesheetLocation: 's.xsl', sourceLocation: 'a.xml' })).principalResult);
        """));
  }

  @Test
  void aPackageIsSuppliedOrFoundAtItsName() throws IOException {
    write(
        "lib.xsl",
        """
        <xsl:package name='urn:lib' version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>
          <xsl:variable name='word' select="'found'" visibility='public'/>
        </xsl:package>""");
    writeText("<xsl:use-package name='urn:lib'/>", "{$word}");
    assertEquals("found", xslt("a.xml", "s.xsl", "--package", "lib.xsl").output());
    assertContains("XTSE3000 no package urn:lib", xslt("a.xml", "s.xsl").errors());
    writeText("<xsl:use-package name='lib.xsl'/>", "{$word}");
    assertEquals("found", xslt("a.xml", "s.xsl").output());
  }

  @Test
  void assertionsAreCheckedOnRequest() throws IOException {
    writeText("", "<xsl:assert test='c'>no c</xsl:assert>done");
    assertEquals("done", xslt("a.xml", "s.xsl").output());
    assertContains("XTMM9001 no c", xslt("a.xml", "s.xsl", "--enable-assertions").errors());
  }

  @Test
  void aFunctionRecursesAThousandDeepWithoutATailCall() throws IOException {
    writeText(
        """
        <xsl:function name='Q{urn:f}bars' as='xs:string?'>
          <xsl:param name='n'/>
          <xsl:if test='$n gt 0'>
            <xsl:variable name='rest' select='Q{urn:f}bars($n - 1)'/>
            <xsl:value-of select="concat(normalize-space($rest), '|')"/>
          </xsl:if>
        </xsl:function>""",
        "{string-length(Q{urn:f}bars(1000))}");
    assertEquals("1000", xslt("a.xml", "s.xsl").output());
  }

  @Test
  void anAbstractComponentHasNoOriginal() throws IOException {
    write(
        "lib.xsl",
        """
        <xsl:package version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>
          <xsl:variable name='v' visibility='abstract'/>
        </xsl:package>""");
    writeText(
        "<xsl:use-package name='lib.xsl'><xsl:override><xsl:variable name='v' select='$xsl:original'/></xsl:override></xsl:use-package>",
        "{$v}");
    assertContains("XTSE3075", xslt("a.xml", "s.xsl").errors());
  }
}
