package understudy.functions;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import understudy.xpath.v3.Rows;

/** Where the specifications leave room, the answers are those of Saxon-HE 12. */
class SaxonChoicesTest {
  @TestFactory
  Stream<DynamicTest> collations() {
    return Rows.of(
        """
        sort(('b10', 'B8', 'b9', '1'), 'SAXON?alphanumeric=yes') ==> "1" "b9" "b10" "B8"
        sort(('b10', 'B8', 'b9'), 'SAXON?alphanumeric=yes;ignore-case=yes') ==> "B8" "b9" "b10"
        sort(('a', 'b10', 'Z', 'b9'), 'SAXON?alphanumeric=codepoint') ==> "Z" "a" "b9" "b10"
        sort(('z', 'ä', 'a'), 'SAXON?lang=sv') ==> "a" "z" "ä"
        sort(('a', 'A', 'b'), 'SAXON?lang=en;case-order=upper-first') ==> "A" "a" "b"
        sort(('a c', 'a-d', 'a b', 'ab'), 'SAXON') ==> "ab" "a b" "a c" "a-d"
        for-each-pair(('a', 'a', 'a b'), ('A', 'ä', 'ab'), compare(?, ?, 'SAXON?ignore-case=yes')) ==> 0 -1 1
        for-each-pair(('a', 'a', 'a b'), ('A', 'ä', 'ab'), compare(?, ?, 'SAXON?strength=primary')) ==> 0 0 0
        distinct-values(('b', 'a', 'B', 'c', 'A'), 'SAXON?ignore-case=yes') ==> "b" "a" "c"
        sort(('ch', 'd', 'C', 'c'), 'SAXON?rules=' || encode-for-uri('< c,C < d < ch')) ==> "c" "C" "d" "ch"
        compare('a', 'b', 'SAXON?strength=strong') ==> FOCH0002
        compare('a', 'b', 'SAXON?class=a.Collator') ==> FOCH0002
        """
            .replace("SAXON", "http://saxon.sf.net/collation"));
  }

  @TestFactory
  Stream<DynamicTest> numbers() {
    return Rows.of(
        """
        (2 div 3, 1 div 30000, 0.7 div 3) ! string() ==> "0.666666666666666667" "0.000033333333333333" "0.2333333333333333333"
        serialize([1.7e12, 1e18, 1234567.5e0, 1e-7, xs:float(1e10)], map{'method': 'json'}) ==> "[1700000000000,1.0E18,1234567.5,0.0000001,10000000000]"
        string(math:pow(10, -5)) ==> "0.00001"
        """);
  }

  @TestFactory
  Stream<DynamicTest> liberalJson() {
    return Rows.of(
        """
        parse-json('{a: [01, 2,],}', map{'liberal': true()})?a?* ! string() ==> "1" "2"
        parse-json('[1,]') ==> FOJS0001
        parse-json('[,]', map{'liberal': true()}) ==> FOJS0001
        """);
  }

  @TestFactory
  Stream<DynamicTest> regularExpressionsOfThePlatform() {
    return Rows.of(
        """
        replace('ab cb', '(?<!c)b|\\bc', 'x', ';j'), replace('A/b', '(?i)a\\/(?=b)', 'x', '!') ==> "ax xb" "xb"
        matches('ab', 'a(?=b)') ==> FORX0002
        """);
  }

  @TestFactory
  Stream<DynamicTest> serialization() {
    return Rows.of(
        """
        count(tokenize(serialize(parse-xml('<head><meta charset="x"/></head>'), map{'method': 'html'}), '<meta')) ==> 2
        """);
  }
}
