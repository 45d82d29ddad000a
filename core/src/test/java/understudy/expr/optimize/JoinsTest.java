package understudy.expr.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.expr.Definition;
import understudy.expr.Depends;
import understudy.xdm.QName;
import understudy.xpath.v3.Evaluation;
import understudy.xpath.v3.StandardContext;
import understudy.xquery.XQuery;
import understudy.xquery.syntax.ModuleResolver;

/** Each search runs in a loop, so that its first rounds scan and its later ones use an index. */
class JoinsTest {
  private static final String DATA =
      """
      declare variable $doc := document { <r>{ (1 to 200) ! <o id="{.}" c="{. mod 50}"/> }</r> };
      declare variable $mixed := (<a>1</a>, <a>1.0</a>, <a>01</a>, <a>2</a>, <a>-0</a>);
      """;

  private int keysRead;

  private String run(String query) {
    Definition key =
        Definition.of(
            "key($a as item()*) as item()*",
            Depends.NOTHING,
            args -> {
              keysRead++;
              return args.get(0);
            });
    StandardContext host =
        new StandardContext() {
          @Override
          public Definition function(QName name, int arity) {
            return name.local().equals("key") ? key : super.function(name, arity);
          }
        };
    return Evaluation.shown(
        () ->
            XQuery.compile(DATA + query, host, ModuleResolver.NONE)
                .run(Evaluation.environment(), null, Map.of())
                .value());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
      $doc//o[key(@c) = $n] ==> 196
      $doc/r/o[string($n) = key(@c) and @id > 100] ==> 98
      $doc ! //o[key(@c) eq string($n)][@id < 51] ==> 49
      $all[key(@c) = ($n, $n, $n + 1)] ==> 388
      for $o in $doc/r/o where key($o/@c) = $n return $o ==> 196
      for $o in $all let $id := $o/@id where $id > 0 where $n = xs:integer(key($o/@c)) order by $id return $o ==> 196
      $all[$n][@id = $doc//key(@c)] ==> 49
      $all[$n][$all/key(@c) = @id] ==> 49
      $all[$n][@id > avg($all/key(@c))] ==> 26
      (let $r := $doc/r return $r/o[key(@c) = $n]) ==> 196
      $doc//o[@id > 0][key(@c) = $n][1] ==> 49
      $all[$n]/../o[key(@c) = $n] ==> 196
      count($all[$n * 4]/preceding-sibling::o[key(@c) = 1])[. = 2] ==> 13
      (some $o in $all satisfies key($o/@id) = $last)[.] ==> 50
      """)
  void readsEachKeyOnlyAFewTimes(String search, String count) {
    assertEquals(
        count,
        run(
            "let $all := $doc//o, $last := 200 return count(for $n in 1 to 50 return "
                + search
                + ")"));
    assertTrue(keysRead < 2000, keysRead + " keys were read, of the 10,000 that scans read");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '~',
      textBlock =
          """
      for $n in (2, 2, 1, 0, '1', <b>1</b>, 1e0, xs:float(1)) return count($mixed[. = $n]) ==> 1 1 3 1 1 1 3 3
      for $n in ('2', '2', '1', 1, true()) return count($mixed[position() < 3][. = $n]) ==> FORG0001
      let $s := $mixed ! string() for $n in ('2', '2', '1', 1) return count($s[. = $n]) ==> XPTY0004
      let $s := (0.1, 0.2) for $n in (1, 1, 1, xs:float(0.1)) return count($s[. = $n]) ==> 0 0 0 1
      for $n in 1 to 4 return $doc//o[@c = ($n + 1, $n)][@id < 53]/number(@id) => string-join() ==> "125152" "2352" "34" "45"
      for $n in 1 to 4 return count(for $o at $i in $doc//o where $o/@c = $n and $i < 60 return $o) ==> 2 2 2 2
      for $n in 1 to 4 return count(for $o in $doc//o let $c := $o/@id where $o/@c = $c return $o) ==> 49 49 49 49
      for $n in 1 to 5 let $s := $n to 6 return count($s[. = $n - 1 or . = $n][. = $n]) ==> 1 1 1 1 1
      let $s := (1, 'a', 2) for $n in 1 to 4 return count($s[. instance of xs:integer and . + 0 = $n]) ==> 1 1 0 0
      for $n in 1 to 2 let $s := ($n, 5) for $m in 1 to 4 return sum($s) ==> 6 6 6 6 7 7 7 7
      for $n in 1 to 6 return count($doc//o[@c = 1][position() = $n or position() = 1][$n > 1]) ==> 0 2 2 2 1 1
      for $n in (1, 2.5, 3, 0, -1, 9) return string-join((1 to 4)[position() != $n and position() <= $n + 1]) ==> "2" "123" "124" "1" "" "1234"
      let $t := <t><r><d/><d/></r><r><d/></r><r><d/><d/></r></t> for $n in 1 to 8 return count($t/r/d[$n mod 2 + 1]) ==> 2 3 2 3 2 3 2 3
      let $ids := (1 to 20) ! string(. * 7) return count($doc//o[@id = $ids]) ==> 20
      declare function local:f($r) { sum(for $n in 1 to 4 return count($r/o[@c = $n])) }; copy $r := $doc/r modify delete node $r/o[local:f($r)]/preceding-sibling::o return local:f($r) ==> 12
      """)
  void findsWhatAScanFinds(String query, String expected) {
    assertEquals(expected, run(query));
  }
}
