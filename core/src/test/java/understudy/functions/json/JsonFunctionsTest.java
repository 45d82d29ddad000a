package understudy.functions.json;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import understudy.xpath.v3.Rows;

class JsonFunctionsTest {
  @TestFactory
  Stream<DynamicTest> parsing() {
    return Rows.of(
        """
        parse-json('{"a": [1, null, true]}')?a ! (array:size(.), ?1 instance of xs:double, empty(?2), ?3) ==> 3 true() true() true()
        parse-json('"\\ud83d\\ude00"') => string-to-codepoints() ==> 128512
        parse-json('"\\u0000"') => string-to-codepoints() ==> 65533
        parse-json('"\\u0000"', map { 'fallback': upper-case#1 }) ==> "\\U0000"
        ('use-first', 'use-last') ! parse-json('{"a": "x", "a": "y"}', map { 'duplicates': . })?a ==> "x" "y"
        parse-json('{"a": 1, "a": 2}', map { 'duplicates': 'reject' }) ==> FOJS0003
        parse-json('[1,]') ==> FOJS0001
        parse-json('01') ==> FOJS0001
        """);
  }

  @TestFactory
  Stream<DynamicTest> asXml() {
    return Rows.of(
        """
        json-to-xml('{"a": [1.0, null]}')//* ! (local-name() || @key) ==> "map" "arraya" "number" "null"
        json-to-xml('[1e2, false, {}]') => xml-to-json() ==> "[100,false,{}]"
        xml-to-json(<map/>) ==> FOJS0006
        """);
  }

  @TestFactory
  Stream<DynamicTest> serializing() {
    return Rows.of(
        """
        serialize([1, (), [true()]], map { 'method': 'json' }) ==> "[1,null,[true]]"
        serialize([(1, 2)], map { 'method': 'json' }) ==> SERE0023
        serialize(map { 1: 1, '1': 2 }, map { 'method': 'json' }) ==> SERE0022
        serialize(0 div 0e0, map { 'method': 'json' }) ==> SERE0020
        """);
  }
}
