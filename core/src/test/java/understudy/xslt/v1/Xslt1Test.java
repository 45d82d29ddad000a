package understudy.xslt.v1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.serialize.chrome.ChromeOutput;
import understudy.xdm.XdmError;
import understudy.xslt.Transforms;
import understudy.xslt.run.ResultDocument;

/** The expected values are those of Chromium 156's own XSLT. */
class Xslt1Test {
  private static final String LIST = "<r><i k='b'>2</i><i k='a'>10</i><i k='B'>1</i></r>";

  private static String run(String declarations, String body) {
    return Transforms.asXml(
        Xslt1.engine(),
        Transforms.sheet(
            "1.0", declarations + "<xsl:template match='/'>" + body + "</xsl:template>"),
        LIST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
      0.1 + 0.2 => 0.3
      10 div 3 => 3.333333333333333
      1 div 3 => 0.333333333333333
      2147483647 => 2.147483647e+09
      0.000009 => 9e-06
      number('1e') => 1
      format-number(0.995, '0.00') => 0.99
      format-number(0.125, '0.00') => 0.13
      format-number(0, '#.##') => 0
      format-number(-1234.5, '#,##0.0;(#)') => (1,234.5)
      format-number(-5, '0;0') => 5
      format-number(5.5, '0#') => 5.5
      concat(generate-id(//i[2]), generate-id(/), generate-id(//i[2])) => id1id2id1
      """)
  void expressions(String xpath, String expected) {
    assertEquals(expected, run("", "<xsl:value-of select=\"" + xpath + "\"/>"));
  }

  @Test
  void sortsTextWithCapitalsFirstAndNumbersByValue() {
    String loop =
        "<xsl:for-each select='//i'><xsl:sort %s/><xsl:value-of select='@k'/></xsl:for-each>";
    assertEquals("aBb", run("", loop.formatted("select='@k'")));
    assertEquals("abB", run("", loop.formatted("data-type='number' order='descending'")));
  }

  @Test
  void theLastOfTheBestRulesWins() {
    String rules =
        "<xsl:template match='i[last()]'>z</xsl:template><xsl:template match='i'>x</xsl:template><xsl:template match='i'>y</xsl:template>";
    assertEquals("yyz", run(rules, "<xsl:apply-templates/>"));
  }

  @Test
  void onlyChildrenOfATemplateInheritItsNamespaces() {
    String rule =
        "<xsl:template match='r' xmlns:n='urn:n'><a/><xsl:if test='1'><b/></xsl:if></xsl:template>";
    assertEquals("<a xmlns:n=\"urn:n\"/><b/>", run(rule, "<xsl:apply-templates/>"));
  }

  @Test
  void anUnknownNameFailsOnlyWhenItIsReached() {
    assertEquals("ok", run("", "ok<xsl:if test='0'><xsl:value-of select='nope($no)'/></xsl:if>"));
    XdmError error = assertThrows(XdmError.class, () -> run("", "<xsl:value-of select='nope()'/>"));
    assertTrue(
        error.getMessage().startsWith("test.xsl:2:25: XPST0017 there is no function nope()"),
        error.getMessage());
  }

  @Test
  void recursionThroughVariablesNeedsNoStack() {
    String count =
        """
        <xsl:template name='t'><xsl:param name='n'/>
          <xsl:variable name='rest'><xsl:if test='$n > 1'>
            <xsl:call-template name='t'><xsl:with-param name='n' select='$n - 1'/></xsl:call-template>
          </xsl:if></xsl:variable>
          <xsl:value-of select='concat(0, $rest) + 1'/>
        </xsl:template>""";
    assertEquals(
        "50000",
        run(
            count,
            "<xsl:call-template name='t'><xsl:with-param name='n' select='50000'/></xsl:call-template>"));
  }

  @Test
  void endlessRecursionNamesItsLimit() {
    XdmError error =
        assertThrows(XdmError.class, () -> run("", "<xsl:apply-templates select='.'/>"));
    assertTrue(error.getMessage().contains("maxRecursionDepth"), error.getMessage());
  }

  @Test
  void theDoctypeComesBeforeALeadingComment() {
    String stylesheet =
        Transforms.sheet(
            "1.0",
            "<xsl:output doctype-system='a.dtd'/><xsl:template match='/'><xsl:comment>c</xsl:comment><a/></xsl:template>");
    ResultDocument result = Transforms.run(Xslt1.engine(), stylesheet, LIST).principal();
    assertEquals(
        "<!DOCTYPE a SYSTEM \"a.dtd\">\n<!--c-->\n<a/>",
        new ChromeOutput(result.tree(), result.output(), false).toParse());
  }

  @Test
  void theRootPatternHasTheHigherPriorityOfXslt1() {
    assertEquals("plain", run("<xsl:template match='/' priority='0'>zero</xsl:template>", "plain"));
  }

  @Test
  void theFirstDecimalFormatOfANameCounts() {
    String formats =
        "<xsl:decimal-format name='q' minus-sign='~'/><xsl:decimal-format name='q' minus-sign='_'/>";
    assertEquals("~1", run(formats, "<xsl:value-of select=\"format-number(-1, '0', 'q')\"/>"));
  }

  @Test
  void aNamespaceThatALiteralElementExcludesComesBackAtTheTop() {
    assertEquals(
        "<a xmlns:n=\"urn:n\"><b/></a>",
        run("", "<a><b xmlns:n='urn:n' xsl:exclude-result-prefixes='n'/></a>"));
  }
}
