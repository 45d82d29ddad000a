package understudy.xslt.v3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.xdm.XdmError;
import understudy.xslt.Stylesheet;
import understudy.xslt.Transforms;

class Xslt3Test {
  private static final String LIST = "<r><i k='b'>2</i><i k='a'>10</i><i k='b'>1</i></r>";
  private static final String DECLARATIONS =
      """
      <xsl:key name='by-kind' match='i' use='@k'/>
      <xsl:template name='greet'><xsl:param name='who' tunnel='yes'/><xsl:value-of select='$who'/></xsl:template>
      <xsl:function name='f:sum' as='xs:integer'><xsl:param name='n'/><xsl:param name='total'/>
        <xsl:choose><xsl:when test='$n = 0'><xsl:sequence select='$total'/></xsl:when>
        <xsl:otherwise><xsl:sequence select='f:sum($n - 1, $total + $n)'/></xsl:otherwise></xsl:choose>
      </xsl:function>
      <xsl:mode use-accumulators='#all'/>
      <xsl:accumulator name='total' initial-value='0'><xsl:accumulator-rule match='i' select='$value + .'/></xsl:accumulator>
      """;

  private static String sheet(String body) {
    return Transforms.sheet(
        "3.0",
        DECLARATIONS + "<xsl:template match='/' expand-text='yes'>" + body + "</xsl:template>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      <xsl:for-each-group select='//i' group-by='@k'>{current-grouping-key()}{sum(current-group())}</xsl:for-each-group> ==> b3a10
      <xsl:analyze-string select='"a1b22"' regex='\\d+'><xsl:matching-substring>[{.}]</xsl:matching-substring></xsl:analyze-string> ==> [1][22]
      <xsl:iterate select='1 to 9'><xsl:param name='s' select='0'/><xsl:choose><xsl:when test='$s > 5'><xsl:break select='$s'/></xsl:when><xsl:otherwise><xsl:next-iteration><xsl:with-param name='s' select='$s + .'/></xsl:next-iteration></xsl:otherwise></xsl:choose></xsl:iterate> ==> 6
      <xsl:try><a/>{1 idiv 0}<xsl:catch>caught</xsl:catch></xsl:try> ==> caught
      <xsl:call-template name='greet'><xsl:with-param name='who' tunnel='yes' select='1 to 3'/></xsl:call-template> ==> 1 2 3
      {f:sum(100000, 0)} ==> 5000050000
      {//i/accumulator-before('total')} ==> 2 12 13
      <xsl:variable name='unused' select='xs:date(//i[1])'/>fine ==> fine
      <xsl:evaluate xpath='"count(//i)"' context-item='.'/> ==> 3
      <a><xsl:sequence select='//none'/><xsl:on-empty>nothing</xsl:on-empty></a> ==> <a>nothing</a>
      """)
  void instructions(String body, String expected) {
    assertEquals(expected, Transforms.asXml(Xslt3.engine(), sheet(body), LIST));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      {key('by-knid', 'a')} ==> XTDE1260 ==> by-kind?
      <xsl:call-template name='gret'/> ==> XTSE0650 ==> greet?
      {f:summ(1, 2)} ==> XPST0017 ==> f:sum()?
      <xsl:variable name='total' select='1'/>{$totl} ==> XPST0008 ==> $total?
      <xsl:value-of selct='1'/> ==> XTSE0090 ==> select?
      """)
  void misspellingsGetASuggestion(String body, String code, String suggestion) {
    XdmError error =
        assertThrows(XdmError.class, () -> Transforms.run(Xslt3.engine(), sheet(body), LIST));
    assertEquals(code, error.codeName());
    assertTrue(error.description().endsWith("did you mean " + suggestion), error.description());
    assertEquals(10, error.location().line());
  }

  @Test
  void anErrorListsTheCallsThatLedToIt() {
    String sheet =
        Transforms.sheet(
            "3.0",
            """
        <xsl:template match='/'><xsl:apply-templates/></xsl:template>
        <xsl:template match='r'><xsl:call-template name='t'/></xsl:template>
        <xsl:template name='t'><xsl:value-of select='1 idiv 0'/></xsl:template>""");
    XdmError error =
        assertThrows(XdmError.class, () -> Transforms.run(Xslt3.engine(), sheet, LIST));
    assertEquals(
        List.of("xsl:call-template name=\"t\" test.xsl:3:25", "xsl:apply-templates test.xsl:2:25"),
        error.calls());
  }

  @Test
  void whiteSpaceGoesWhereTheDtdAllowsNoText() {
    String source = "<!DOCTYPE r [<!ELEMENT r (i*)><!ELEMENT i (#PCDATA)>]><r> <i> </i> </r>";
    assertEquals(
        "<r><i> </i></r>",
        Transforms.asXml(Xslt3.engine(), sheet("<xsl:copy-of select='r'/>"), source));
  }

  @Test
  void resultDocumentsStandBesideThePrincipalResult() {
    Stylesheet.Results results =
        Transforms.run(
            Xslt3.engine(),
            sheet("main<xsl:result-document href='urn:other'>side</xsl:result-document>"),
            LIST);
    assertEquals("main", results.principal().tree().stringValue());
    assertEquals("urn:other", results.secondary().get(0).uri());
    assertEquals("side", results.secondary().get(0).tree().stringValue());
  }

  @Test
  void aMissingFocusIsPlacedInItsFunction() {
    String sheet =
        Transforms.sheet(
            "3.0",
            """
        <xsl:template match='/'><xsl:value-of select='f:items()'/></xsl:template>
        <xsl:function name='f:items'><xsl:sequence select='i'/></xsl:function>""");
    XdmError error =
        assertThrows(XdmError.class, () -> Transforms.run(Xslt3.engine(), sheet, LIST));
    assertEquals("XPDY0002 3", error.codeName() + " " + error.location().line());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      <xsl:attribute-set name='a' streamable='yes' use-attribute-sets='b'/><xsl:attribute-set name='b'/> ==> XTSE0730
      <xsl:template match='/'><xsl:variable name='n' as='xs:integer'>one</xsl:variable><a n='{$n}'/></xsl:template> ==> XTTE0570
      """)
  void errorsHaveTheCodesOfXslt(String declarations, String code) {
    String sheet = Transforms.sheet("3.0", declarations);
    assertEquals(
        code,
        assertThrows(XdmError.class, () -> Transforms.run(Xslt3.engine(), sheet, LIST)).codeName());
  }
}
