package understudy.exslt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.serialize.chrome.ChromeOutput;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;
import understudy.xslt.Stylesheet;
import understudy.xslt.XsltEngine;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.run.Invocation;
import understudy.xslt.v1.Xslt1;

class ExsltTest {
  private static final String START =
      """
      <xsl:stylesheet version='1.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform' xmlns:my='urn:my'
        xmlns:exsl='http://exslt.org/common' xmlns:math='http://exslt.org/math' xmlns:set='http://exslt.org/sets'
        xmlns:str='http://exslt.org/strings' xmlns:date='http://exslt.org/dates-and-times' xmlns:dyn='http://exslt.org/dynamic'
        xmlns:regexp='http://exslt.org/regular-expressions' xmlns:func='http://exslt.org/functions'
        xmlns:msxsl='urn:schemas-microsoft-com:xslt' extension-element-prefixes='func exsl' exclude-result-prefixes='my math set str date dyn regexp msxsl'>""";

  private static Stylesheet.Results run(XsltEngine engine, String declarations, String body) {
    Invocation invocation = new Invocation();
    invocation.source = XmlParser.parse("<r><n>3</n><n>1</n><n>3</n><e>text</e></r>", "");
    invocation.baseOutputUri = "file:///out/index.html";
    String sheet =
        START
            + declarations
            + "<xsl:template match='/'>"
            + body
            + "</xsl:template></xsl:stylesheet>";
    return engine.compile(XmlParser.parse(sheet, ""), new CompileOptions()).transform(invocation);
  }

  private static XsltEngine full() {
    return FullExslt.addTo(Xslt1.engine());
  }

  private static String value(XsltEngine engine, String declarations, String xpath) {
    String body =
        "<xsl:variable name='tree'><a>x</a></xsl:variable><xsl:value-of select=\"" + xpath + "\"/>";
    return run(engine, declarations, body).principal().tree().stringValue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      msxsl:node-set($tree)/a                             | x
      exsl:object-type($tree)                             | RTF
      concat(math:min(//n), math:max(//n), math:max(//e)) | 13NaN
      count(math:highest(//n))                            | 2
      str:concat(set:distinct(//n))                       | 31
      str:concat(set:trailing(//n, //n[1]))               | 13
      str:concat(set:difference(//n, //n[2]))             | 33
      str:tokenize('a-b c', ' -')[3]                      | c
      str:split('a, b', ', ')[2]                          | b
      regexp:match('2024-05', '(\\d+)-(\\d+)')[3]         | 05
      regexp:replace('aAa', 'a', 'gi', '-')               | ---
      regexp:test(date:date-time(), '^\\d{4}-.*T')        | true
      function-available('date:add')                      | false
      """)
  void thePolyfillHasWhatFirefoxHas(String xpath, String expected) {
    assertEquals(expected, value(Xslt1.engine(), "", xpath));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      math:power(2, 10)                                   | 1024
      math:constant('PI', 6)                              | 3.1415
      str:padding(5, 'é😀')                               | é😀é😀é
      str:align('ab', '-----', 'center')                  | -ab--
      str:replace('3 1 31', //n, str:split('x y'))        | x y xy
      str:replace('abc', '', '-')                         | a-b-c
      str:encode-uri('a/é?', false())                     | a/%C3%A9?
      str:decode-uri('%C3%a9é 100%')                      | éé 100%
      str:decode-uri('%C3')                               | ``
      date:add('2024-01-31', 'P1M')                       | 2024-02-29
      date:add('0001-01-01T00:00:00', '-PT0.5S')          | -0001-12-31T23:59:59.5Z
      date:add('2023-02-29', 'P1D')                       | ``
      date:add-duration('P1M', '-P1D')                    | ``
      date:difference('2024-03-01T01:00:00+02:00', '2024-02-28T23:00:00Z') | -P1D
      date:difference('2020', '2024-06-01')               | P4Y
      date:duration(-90061.25)                            | -P1DT1H1M1.25S
      date:seconds('1970-01-02')                          | 86400
      date:week-in-year('2021-01-03')                     | 53
      date:day-name('2000-02-29')                         | Tuesday
      date:leap-year('1900')                              | false
      date:hour-in-day('2000-01-01')                      | NaN
      date:year() = substring(date:date-time(), 1, 4)     | true
      dyn:evaluate('concat($tree, //n)')                  | x3
      count(dyn:evaluate('1 +'))                          | 0
      sum(dyn:map(//n, '. * position()'))                 | 14
      """)
  void functions(String xpath, String expected) {
    assertEquals(expected, value(full(), "", xpath));
  }

  @Test
  void functionThatCallsItselfLastNeedsNoStack() {
    String sum =
        """
        <func:function name='my:sum'><xsl:param name='n'/><xsl:param name='total' select='0'/>
          <xsl:choose><xsl:when test='$n = 0'><func:result select='$total'/></xsl:when>
          <xsl:otherwise><func:result select='my:sum($n - 1, $total + $n)'/></xsl:otherwise></xsl:choose>
        </func:function>""";
    assertEquals("1250025000", value(full(), sum, "my:sum(50000)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      <func:result select='1'/><func:result select='2'/>        | XTDE1480
      <stray/>                                                  | XTDE1480
      <xsl:variable name='v'><func:result/></xsl:variable>      | XTSE0010
      <func:result select='my:f()'/>                            | XPDY0130
      """)
  void faultyFunctions(String body, String code) {
    String function = "<func:function name='my:f'>" + body + "</func:function>";
    assertEquals(
        code, assertThrows(XdmError.class, () -> value(full(), function, "my:f()")).codeName());
  }

  @Test
  void documentsHaveTheirOwnAddressAndMethod() {
    Stylesheet.Results results =
        run(
            full(),
            "",
            "main<exsl:document href='part{//n}/a.txt' method='text'>a<exsl:document href='b.xml'><b/></exsl:document></exsl:document>");
    assertEquals("main", results.principal().tree().stringValue());
    assertEquals(
        List.of("/out/part3/b.xml <?xml version=\"1.0\"?>\n<b/>\n", "/out/part3/a.txt a"),
        results.secondary().stream()
            .map(
                each ->
                    each.uri().replaceFirst("file:/*", "/")
                        + " "
                        + new ChromeOutput(each.tree(), each.output(), false).toFile())
            .toList());
  }
}
