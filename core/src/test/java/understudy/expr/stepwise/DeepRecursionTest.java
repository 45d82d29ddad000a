package understudy.expr.stepwise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xpath.v3.Evaluation;
import understudy.xpath.v3.StandardContext;
import understudy.xquery.XQuery;
import understudy.xquery.syntax.ModuleResolver;
import understudy.xslt.Transforms;
import understudy.xslt.v3.Xslt3;

/** Each function counts its own levels, of which there are more than a JVM's stack holds. */
class DeepRecursionTest {
  private static final int DEPTH = 20_000;

  private static Sequence query(String query) {
    return XQuery.compile(query, new StandardContext(), ModuleResolver.NONE)
        .run(Evaluation.environment(), null, Map.of())
        .value();
  }

  private static String transform(String declarations, String select) {
    String main = "<xsl:template match='/'><xsl:value-of select='" + select + "'/></xsl:template>";
    return Transforms.asXml(Xslt3.engine(), Transforms.sheet("3.0", declarations + main), "<r/>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 + local:f($n - 1)",
        "let $rest := local:f($n - 1), $unread := error() return 1 - -$rest",
        "sum((for $i in $n - 1 return local:f($i), 1))",
        "max(($n - 1) ! local:f(.)) + 1",
        "<a n='{$n}'/>/local:f(xs:integer(@n) - 1) + 1",
        "xs:integer('0' || local:f($n - 1)) + 1",
        "[map { 'k' : local:f($n - 1) }](1)?k + 1",
        "(local:f($n - 1), error())[1] + 1",
        "$n[local:f(. - 1) eq . - 1]",
        "if (exists(<a><b/></a>/b[not(local:f($n - 1) lt 0)]) or error()) then $n else 0",
        "if (every $m in $n - 1 satisfies local:f($m) = $m) then $n else 0",
        "fold-left($n - 1, 1, function($sum, $m) { $sum + local:f($m) })",
        "for-each($n - 1, local:f#1) + 1",
        "local:f(?)($n - 1) + 1",
        "for $m at $i in ($n - 1, -1) let $r := local:f($m) where $i = 1 order by $m return $r + 1",
        "switch ($n mod 2) case 0 return local:f($n - 1) + 1 default return 1 + local:f($n - 1)",
        "try { error(xs:QName('e'), '', local:f($n - 1)) } catch e { $err:value + 1 }",
        "xs:integer(<a><b>{ local:f($n - 1) + 1 }</b></a>)"
      })
  void inAQuery(String step) {
    String function =
        "declare function local:f($n as xs:integer) as xs:integer { if ($n = 0) then 0 else "
            + step
            + " };";
    assertEquals("" + DEPTH, Evaluation.shown(() -> query(function + "local:f(" + DEPTH + ")")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<xsl:sequence select='1 + f:f($n - 1)'/>",
        "<xsl:variable name='rest' select='f:f($n - 1)' as='xs:integer'/><xsl:value-of select='$rest + 1'/>",
        "<xsl:variable name='rest'><a><xsl:copy-of select='f:f($n - 1)'/></a></xsl:variable><xsl:sequence select='xs:integer($rest) + 1'/>",
        "<xsl:for-each select='$n - 1'><a><xsl:value-of select='f:f(.) + 1'/></a></xsl:for-each>",
        "<xsl:if test='f:f($n - 1) ge 0' expand-text='yes'>{$n}</xsl:if>",
        "<xsl:if test='$n' expand-text='yes'>0{f:f($n - 1) + 1}</xsl:if>",
        "<xsl:call-template name='again'><xsl:with-param name='n' select='$n'/></xsl:call-template>",
        "<xsl:call-template name='next'><xsl:with-param name='n' select='f:f($n - 1)'/></xsl:call-template>"
      })
  void inAStylesheet(String step) {
    String declarations =
        """
        <xsl:function name='f:f' as='xs:integer' cache='%s'><xsl:param name='n'/>
          <xsl:choose><xsl:when test='$n = 0'>0</xsl:when><xsl:otherwise>%s</xsl:otherwise></xsl:choose>
        </xsl:function>
        <xsl:template name='again'><xsl:param name='n'/><xsl:sequence select='f:f($n - 1) + 1'/></xsl:template>
        <xsl:template name='next'><xsl:param name='n'/><xsl:sequence select='$n + 1'/></xsl:template>""";
    for (String cache : List.of("no", "yes")) {
      assertEquals(
          "" + DEPTH, transform(declarations.formatted(cache, step), "f:f(" + DEPTH + ")"));
    }
  }

  @Test
  void aTailCallDoesNotCountAsDepth() {
    String declarations =
        """
        <xsl:function name='f:f'><xsl:param name='n'/><xsl:call-template name='t'><xsl:with-param name='n' select='f:g($n)'/></xsl:call-template></xsl:function>
        <xsl:function name='f:g'><xsl:param name='n'/><xsl:sequence select='if ($n = 0) then 250000 else f:g($n - 1)'/></xsl:function>
        <xsl:template name='t'><xsl:param name='n'/><xsl:choose>
          <xsl:when test='$n'><xsl:call-template name='t'><xsl:with-param name='n' select='$n - 1'/></xsl:call-template></xsl:when>
          <xsl:otherwise>done</xsl:otherwise>
        </xsl:choose></xsl:template>""";
    assertEquals("done", transform(declarations, "f:f(250000)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"maxRecursionDepth 1 + local:f()", "maxTailCalls local:f()"})
  void anEndlessOneIsRefusedAtItsCall(String limitAndBody) {
    String limit = limitAndBody.substring(0, limitAndBody.indexOf(' '));
    String body = limitAndBody.substring(limit.length());
    XdmError error =
        assertThrows(
            XdmError.class, () -> query("declare function local:f() {\n" + body + "};\nlocal:f()"));
    assertTrue(error.description().contains(limit), error.getMessage());
    assertEquals(2, error.location().line());
  }
}
