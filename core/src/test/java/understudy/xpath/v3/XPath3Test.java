package understudy.xpath.v3;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.expr.Definition;
import understudy.expr.Signature;
import understudy.xdm.XdmError;

class XPath3Test {
  private static String shown(String xpath) {
    return Evaluation.shown(() -> Evaluation.evaluate(xpath, new StandardContext()));
  }

  private static XdmError errorOf(String xpath) {
    return assertThrows(XdmError.class, () -> Evaluation.evaluate(xpath, new StandardContext()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          //a/(b | *:b) ! string() ==> "2" "3" "x"
          //b[. > 2]/ancestor::*[last()] is /r ==> true()
          (//a except //a[b])/@i ==> i="2"
          /r/(a, 1) ==> XPTY0018
          for $i in 1 to 3, $j in $i to 2 return $i * 10 + $j ==> 11 12 22
          every $b in //b satisfies $b castable as xs:integer ==> true()
          0.1 + 0.2 eq 0.3 ==> true()
          2147483647 + 1 ==> 2147483648
          (-7 idiv 2, -7 mod 2, 1 div 8) ==> -3 -1 0.125
          1 div 0 ==> FOAR0001
          1 = 2 = 3 ==> XPST0003
          (1 to 2000000000)[last()] ==> 2000000000
          map { 1: 'a', 1e0: 'b' } ==> XQDY0137
          map:put(map { 'z': 1, 'a': 2 }, 'z', 3) ==> map{"z":3,"a":2}
          [[1, 2], [3]]?*?1 ==> 1 3
          let $a := array:append([1], 2) return (array:append($a, 3), array:append($a, 4), $a) ==> [1,2,3] [1,2,4] [1,2]
          let $s := (1 to 9, 0) return (($s, 1)[last()], ($s, 2)[last()], count($s)) ==> 1 2 10
          (for $i in 1 to 2 return function() { $i }) ! .() ==> 1 2
          'a-b' => substring-after('-') => (concat(?, '!'))() ==> "b!"
          (//a ! name#0)[1]() ==> "a"
          function($f as function(xs:double) as item()) { $f(1) }(string#1) ==> "1"
          map { 1: 'a' } instance of function(xs:integer) as xs:string? ==> true()
          xs:date('2024-01-31') + xs:yearMonthDuration('P1M') ==> xs:date("2024-02-29")
          current-dateTime() ==> xs:dateTime("2023-11-14T23:13:20+01:00")
          xs:byte(128) ==> FORG0001
          xs:hexBinary(xs:base64Binary('AP8=')) ==> xs:hexBinary("00FF")
          (round(-2.5), round-half-to-even(2.345, 2), round(1250, -2)) ==> -2 2.34 1300
          format-number(-1234.5, '#,##0.00;(#,##0.00)') ==> "(1,234.50)"
          format-integer(21, 'Ww;o') ==> "Twenty-First"
          format-date(xs:date('2024-03-01'), '[FNn,*-3] [D1o] [MNn] [Y]') ==> "Fri 1st March 2024"
          replace('banana', '([a-z-[aeiou]])a', '$1$1') ==> "bbnnnn"
          tokenize('abc', 'x*') ==> FORX0003
          matches('m', '\\p{Lu}', 'i') ==> false()
          resolve-uri('../c d', 'http://x/a/b/') ==> "http://x/a/c d"
          parse-json('{"a": [1, null, "\\u00e9"]}') ==> map{"a":[1.0e0,(),"é"]}
          xml-to-json(json-to-xml('{"a":[true]}')) eq '{"a":[true]}' ==> true()
          serialize(parse-xml('<p><br/>&#160;</p>'), map { 'method': 'html' }) ==> "<p><br>&nbsp;</p>"
          sort((3, 1, 2), (), function($n) { -$n }) ==> 3 2 1
          distinct-values((1, 1.0, '1', 1e0)) ==> 1 "1"
          """)
  void evaluates(String xpath, String expected) {
    assertEquals(expected, shown(xpath));
  }

  @Test
  void foldsDoNotCopyWhatTheyHaveBuilt() {
    String fold = "fold-left(1 to 200000, ";
    assertEquals(
        "200000", shown(fold + "map {}, function($m, $i) { map:put($m, $i, $i) }) => map:size()"));
    assertEquals("200000", shown(fold + "[], array:append#2) => array:size()"));
    assertEquals("200000", shown(fold + "(), function($s, $i) { $s, $i }) => count()"));
  }

  @Test
  void aCallInTailPositionTakesNoStack() {
    assertEquals(
        "0",
        shown(
            "let $f := function($f, $n) { if ($n = 0) then 0 else $f($f, $n - 1) } return $f($f, 150000)"));
    assertEquals("XPDY0130", shown("let $f := function($f) { $f($f) } return $f($f)"));
  }

  @Test
  void compatibilityModeConvertsAsXPath1Does() {
    StandardContext compatible =
        new StandardContext() {
          @Override
          public boolean isBackwardsCompatible() {
            return true;
          }
        };
    String xpath = "//b + '1', string-length(//b), '10' > '9', //none + 1, true() = 'x'";
    assertEquals(
        "3.0e0 1 true() NaN true()",
        Evaluation.shown(() -> Evaluation.evaluate(xpath, compatible)));
  }

  @Test
  void anErrorNamesItsCauseAndPlace() {
    XdmError error = errorOf("1 + upper-case(2)");
    assertEquals(
        "the argument $arg of fn:upper-case() must be xs:string?, but is the xs:integer '2'",
        error.description());
    assertEquals(4, error.location().offset());
  }

  @Test
  void aMisspeltNameGetsASuggestion() {
    assertEquals(
        "there is no function strnig-join(); did you mean string-join()?",
        errorOf("strnig-join(1)").description());
    assertEquals(
        "the variable $totl is not declared; did you mean $total?",
        errorOf("let $total := 1 return $totl").description());
  }

  @Test
  void everySignatureInTheLibraryCanBeRead() {
    for (Definition definition : XPath3.library().definitions()) {
      Signature signature = definition.signature();
      signature
          .parameters()
          .forEach(
              parameter -> assertEquals(parameter.type(), Calls.type(parameter.type()).toString()));
      assertEquals(signature.resultType(), Calls.type(signature.resultType()).toString());
    }
  }
}
