package understudy.expr.lazy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.xpath.v3.Evaluation;
import understudy.xpath.v3.StandardContext;
import understudy.xquery.XQuery;
import understudy.xquery.syntax.ModuleResolver;
import understudy.xslt.Transforms;
import understudy.xslt.v3.Xslt3;

class LazyTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
      let $bad := error() return 1 ==> 1
      let $bad as xs:string := 1, $worse := $bad return if (false()) then $worse else 2 ==> 2
      let $bad := error() return function($a) { if ($a) then $bad else 3 }(false()) ==> 3
      for $i in (1, 0) let $q := 2 idiv $i order by $i return if ($i) then $q else 9 ==> 9 2
      for $i in (1, 0, 1) let $q := 2 idiv $i group by $i return if ($i) then sum($q) else 9 ==> 4 9
      for $i in (1, 0, 1) let $q := 2 idiv $i group by $k := 1 return $q ==> FOAR0001
      (for $i in 1 to 3 let $a := $i * 2, $b := $a + 1 return function() { $b }) ! .() ==> 3 5 7
      let $n := <a/> let $f := function() { $n } return $f() is $n ==> true()
      (1 to 3) ! (let $p := . * position() return 5 ! $p) ==> 1 4 9
      let $bad := 1 idiv 0 return try { $bad } catch * { 0 } ==> FOAR0001
      try { let $bad := 1 idiv 0 return $bad } catch * { 0 } ==> 0
      declare function local:f($n) { let $rest := local:f($n - 1) return if ($n = 0) then 0 else $rest + 1 }; local:f(5) ==> 5
      """)
  void aLetIsEvaluatedIfItIsRead(String query, String expected) {
    assertEquals(
        expected,
        Evaluation.shown(
            () ->
                XQuery.compile(query, new StandardContext(), ModuleResolver.NONE)
                    .run(Evaluation.environment(), null, Map.of())
                    .value()));
  }

  @Test
  void soIsAVariableBesideAClosureOrATry() {
    String template =
        """
        <xsl:template match='/'>
          <xsl:variable name='due' select='xs:date(r)'/>
          <xsl:variable name='show' select='function($wanted) { if ($wanted) then $due else "none" }'/>
          <xsl:try><xsl:value-of select='$show(false())'/><xsl:catch/></xsl:try>
        </xsl:template>""";
    assertEquals(
        "none", Transforms.asXml(Xslt3.engine(), Transforms.sheet("3.0", template), "<r>n/a</r>"));
  }
}
