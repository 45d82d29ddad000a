package understudy.xquery;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.UntypedValue;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;
import understudy.xpath.v3.Evaluation;
import understudy.xpath.v3.StandardContext;
import understudy.xquery.syntax.ModuleResolver;
import understudy.xquery.update.TreeEditor;
import understudy.xquery.update.Update;
import understudy.xquery.update.Updates;

class XQueryTest {
  private static final Map<String, String> MODULES =
      Map.of(
          "even",
          """
          module namespace e = 'even'; import module namespace o = 'odd';
          declare %private variable $e:secret := 0;
          declare function e:test($n) { if ($n = $e:secret) then true() else o:test($n - 1) };
          """,
          "odd",
          """
          module namespace o = 'odd'; import module namespace e = 'even';
          declare function o:test($n) as xs:boolean { if ($n = 0) then false() else e:test($n - 1) };
          """);

  private static Query.Result run(String text, Item item) {
    ModuleResolver resolver =
        (namespace, locations, importer) ->
            MODULES.containsKey(namespace)
                ? List.of(new ModuleResolver.Source(namespace, MODULES.get(namespace)))
                : List.of();
    return XQuery.compile(text, new StandardContext(), resolver)
        .run(Evaluation.environment(), item, Map.of(QName.of("given"), new UntypedValue("4")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
          for $n at $i in (5, 3, 4) order by $n descending count $c where $c < 3 return $i ==> 1 3
          for $n in 1 to 5 group by $odd := $n mod 2 return [$odd, sum($n)] ==> [1,9] [0,6]
          for sliding window $w in 1 to 4 start at $s when true() only end at $e when $e - $s = 1 return sum($w) ==> 3 5 7
          for $x allowing empty in () return count($x) ==> 0
      declare option saxon:output 'indent=no'; (# saxon:stream #) { 1 } ==> 1
      declare option saxon:output 'indent=maybe'; 1 ==> SEPM0016
      declare variable $v := .; declare context item := $v; . ==> XQDY0054
      declare variable $v external; declare context item := $v; . ==> XPDY0002
          <a b="{p:f()}x" xmlns:p="urn:p"/> ==> XPST0017
          <a b="{namespace-uri(<p:c/>)}" xmlns:p="urn:p">{1, 2}{3} <b/>&lt;</a> ==> <a xmlns:p="urn:p" b="urn:p">1 23<b/>&lt;</a>
          element { 'e' } { attribute a { 1, 2 }, comment { 'c' }, [text { 't' }] } ==> <e a="1 2"><!--c-->t</e>
          <a>x{attribute b {}}</a> ==> XQTY0024
          ``[a`{1 to 2}`&b]`` ==> "a1 2&b"
          typeswitch (1.5) case xs:integer return 'i' case $d as xs:decimal | xs:double return $d default return () ==> 1.5
          switch (//b[1]) case '1' case '2' return 'low' default return 'high' ==> "low"
          try { 1 div 0 } catch err:XPTY0004 { 0 } catch * { local-name-from-QName($err:code), $err:line-number } ==> "FOAR0001" 1
          declare variable $given as xs:integer external; declare variable $a := $b; declare variable $b := $given + 1; $a ==> 5
          declare variable $a := $b; declare variable $b := $a; $a ==> XQDY0054
          import module namespace e = 'even'; e:test(100001) ==> false()
          import module namespace e = 'even'; $e:secret ==> XPST0008
          import module namespace m = 'missing'; 1 ==> XQST0059
          load-xquery-module('odd')?functions(QName('odd', 'test'))?1(3) ==> true()
          copy $c := <a x="1" y="2"/> modify (rename node $c/@x as 'y', rename node $c/@y as 'x') return $c/@y ==> y="1"
          (<a>1<b/>2</a> transform with { delete node b }) ! count(text()) ==> 1
          copy $c := <a/> modify delete node //b return $c ==> XUDY0014
          (delete node //b) + 1 ==> XUST0001
          delete node //b, 1 ==> 1
          xquery version '1.0'; delete node //b, 1 ==> XUST0001
          copy $c := <a/> modify invoke updating (function($e) { insert node 1 into $e })($c) return $c ==> <a>1</a>
          copy $c := <a/> modify try { insert node 1 into $c, error() } catch * { insert node 2 into $c } return $c ==> <a>2</a>
          """)
  void evaluates(String query, String expected) {
    assertEquals(expected, Evaluation.shown(() -> run(query, Evaluation.document()).value()));
  }

  @Test
  void anErrorHasItsLineAndColumn() {
    XdmError error =
        assertThrows(
            XdmError.class,
            () -> run("declare function local:total() { 1 };\n  local:totl()", null));
    assertEquals("input:2:3", error.location().position());
    assertEquals(
        "there is no function local:totl(); did you mean local:total()?", error.description());
  }

  @Test
  void updatesThatConflictLeaveTheTreeAsItWas() {
    TreeEditor editor = new TreeEditor(true);
    Node document = editor.copy(XmlParser.parse("<a><b/></a>", ""), true);
    List<Update> updates =
        new ArrayList<>(
            run("delete node //b, insert node attribute x { 1 } into /a", document).updates());
    updates.addAll(run("insert node attribute x { 2 } into /a", document).updates());
    assertEquals(
        "XUDY0021", assertThrows(XdmError.class, () -> Updates.apply(updates, editor)).codeName());
    assertEquals("<a><b/></a>", Evaluation.shown(() -> document));
    Updates.apply(updates.subList(0, 2), editor);
    assertEquals("<a x=\"1\"/>", Evaluation.shown(() -> document));
  }
}
