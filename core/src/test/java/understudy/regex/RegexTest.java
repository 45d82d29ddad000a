package understudy.regex;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import understudy.xpath.v3.Rows;

class RegexTest {
  @TestFactory
  Stream<DynamicTest> classes() {
    return Rows.of(
        """
        matches('é', '^\\w$'), matches('_', '\\w') ==> true() false()
        matches('٣', '\\d'), matches('&#xA0;', '\\s') ==> true() false()
        matches('a:b-1', '^\\i\\c*$'), matches('1a', '^\\i') ==> true() false()
        matches('λ', '\\p{IsGreekandCoptic}'), matches('λ', '\\P{Ll}') ==> true() false()
        matches('e', '[a-z-[aeiou-[e]]]'), matches('a', '[a-z-[aeiou-[e]]]') ==> true() false()
        matches('&#x1F600;', '^.$') ==> true()
        """);
  }

  @TestFactory
  Stream<DynamicTest> flags() {
    return Rows.of(
        """
        matches('a&#10;b', 'a.b'), matches('a&#10;b', 'a.b', 's') ==> false() true()
        matches('a&#10;b', '^b'), matches('a&#10;b', '^b', 'm') ==> false() true()
        matches('a&#10;', 'a$') ==> false()
        matches('ab', 'a b', 'x'), matches(' ', '[ ]', 'x') ==> true() true()
        replace('a.b', '.', '$', 'q') ==> "a$b"
        matches('AA', '(a)\\1', 'i') ==> true()
        matches('a', 'a', 'g') ==> FORX0001
        """);
  }

  @TestFactory
  Stream<DynamicTest> syntaxThatOnlyTheHostHas() {
    return Rows.of(
        """
        matches('a', '(?=a)') ==> FORX0002
        matches('a', '\\ba') ==> FORX0002
        matches('a', '\\1(a)') ==> FORX0002
        matches('a', 'a{2,1}') ==> FORX0002
        matches('a', '\\p{IsNowhere}') ==> FORX0002
        """);
  }

  @TestFactory
  Stream<DynamicTest> replacingAndSplitting() {
    return Rows.of(
        """
        replace('abc', '(a)(x)?', '[$2|$1|$10|\\$]') ==> "[|a|a0|$]bc"
        replace('a', 'a', '$') ==> FORX0004
        tokenize(',a,,b', ',') ==> "" "a" "" "b"
        tokenize(' a  b ') ==> "a" "b"
        analyze-string('a1', '(\\d)')/* ! (local-name(), string(*/@nr)) ==> "non-match" "" "match" "1"
        """);
  }
}
