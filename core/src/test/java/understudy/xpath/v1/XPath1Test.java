package understudy.xpath.v1;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.InputSource;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.expr.Definition;
import understudy.expr.Environment;
import understudy.expr.Expr;
import understudy.expr.Library;
import understudy.expr.Slots;
import understudy.expr.StaticContext;
import understudy.functions.core.CoreFunctions;
import understudy.xdm.Limits;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;

class XPath1Test {
  private static final String XML =
      "<r xmlns:n='urn:n' xml:lang='en-GB'><a i='1'><b>2</b><b>3</b></a><!--c--><a i='2'><n:b>x</n:b><a i='3'><b>5</b></a></a><?p d?>t</r>";

  private static Sequence evaluate(String xpath, String xml) {
    Library library = CoreFunctions.xpath1();
    StaticContext context =
        new StaticContext() {
          @Override
          public String namespaceUri(String prefix) {
            return prefix.equals("n") ? "urn:n" : null;
          }

          @Override
          public Expr variable(QName name) {
            return null;
          }

          @Override
          public Definition function(QName name, int arity) {
            return library.find(name, arity);
          }

          @Override
          public Slots slots() {
            return new Slots();
          }
        };
    Environment environment =
        new Environment(Conversions.XPATH_1, Resources.NONE, Limits.DEFAULT, message -> {});
    return XPath1Parser.GRAMMAR
        .parse(xpath, context)
        .evaluate(Context.of(environment, 0, null).focus(XmlParser.parse(xml, ""), 1, 1));
  }

  private static String strings(String xpath, String xml) {
    return StreamSupport.stream(evaluate(xpath, xml).spliterator(), false)
        .map(Conversions.XPATH_1::string)
        .collect(Collectors.joining(","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '"',
      textBlock =
          """
          //b => 2,3,5
          //b[1] => 2,5
          (//b)[last()] => 5
          //a/b[position() > 1] => 3
          //n:* => x
          //b[. = 5]/ancestor::a/@i => 2,3
          //b[. = 5]/ancestor::a[1]/@i => 3
          //b[. = 5]/preceding::*[2] => 3
          //a[@i = 1]/@i/following::b => 2,3,5
          //comment() | //processing-instruction('p') | /r/text() => c,d,t
          /r/namespace::n => urn:n
          //b > 4 and //b != 2 and not(//b = //@i[. = 1]) => true
          //nothing = false() => true
          '1' = 1.0 => true
          1 div 3 => 0.3333333333333333
          1000000 * 1000000 * 1000000 * 1000 => 1000000000000000000000
          1 div round(-0.2) => -Infinity
          -5 mod 2 => -1
          number('1e3') => NaN
          substring('a😀bc', 1.5, 2) => 😀b
          substring('abc', -1 div 0, 1 div 0) = '' => true
          translate('a😀-', '😀a-', 'xy') => yx
          normalize-space('  a   b ') => a b
          count(//b[lang('EN')]) => 3
          sum(//b) => 10
          """)
  void evaluates(String xpath, String expected) {
    assertEquals(expected, strings(xpath, XML));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          1 + => XPST0003 => 3
          a[1 => XPST0003 => 3
          sideways::a => XPST0003 => 0
          1 + nope() => XPST0017 => 4
          concat(1) => XPST0017 => 0
          a/m:b => XPST0081 => 2
          2 * $v => XPST0008 => 4
          1 + count(1) => XPTY0004 => 4
          """)
  void errorsHaveACodeAndAPlace(String xpath, String code, int offset) {
    XdmError error = assertThrows(XdmError.class, () -> evaluate(xpath, XML));
    assertEquals(code, error.codeName());
    assertEquals(offset, error.location().offset());
  }

  @Test
  void refusesNestingBeyondTheLimit() {
    XdmError error =
        assertThrows(
            XdmError.class, () -> evaluate("(".repeat(5000) + "1" + ")".repeat(5000), XML));
    assertTrue(error.getMessage().contains("maxExpressionDepth"), error.getMessage());
  }

  @Test
  void longChainsOfAlternativesAreNotNesting() {
    assertEquals(
        "true", strings("r/a/@i = 9 or ".repeat(3000) + "//b" + " | r/a".repeat(3000), XML));
  }

  /** The paths skip sorting and stop early wherever they can; the JDK's XPath does neither. */
  @Test
  void generatedPathsSelectWhatTheJdkSelects() throws Exception {
    Random random = new Random(20261218);
    String[] axes =
        "child descendant descendant-or-self parent ancestor ancestor-or-self following-sibling preceding-sibling following self"
            .split(" ", -1);
    String[] predicates = {
      "", "", "", "[1]", "[2]", "[last()]", "[position() < 3]", "[a]", "[@n > 9]", "[not(b)][1]"
    };
    for (int round = 0; round < 300; round++) {
      String xml = element(random, 4, new int[1]);
      StringBuilder path = new StringBuilder("/*");
      for (int steps = 1 + random.nextInt(3); steps > 0; steps--) {
        path.append(random.nextInt(4) == 0 ? "//" : "/")
            .append(axes[random.nextInt(axes.length)])
            .append("::");
        path.append("ab*".charAt(random.nextInt(3)))
            .append(predicates[random.nextInt(predicates.length)]);
      }
      String xpath = path + "/@n";
      var document =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(xml)));
      List<String> expected = new ArrayList<>();
      XPathFactory.newDefaultInstance()
          .newXPath()
          .evaluateExpression(xpath, document, javax.xml.xpath.XPathNodes.class)
          .forEach(node -> expected.add(node.getNodeValue()));
      assertEquals(String.join(",", expected), strings(xpath, xml), xpath + " on " + xml);
    }
  }

  private static String element(Random random, int depth, int[] counter) {
    String name = random.nextBoolean() ? "a" : "b";
    StringBuilder xml = new StringBuilder("<" + name + " n='" + counter[0]++ + "'>");
    for (int children = depth == 0 ? 0 : random.nextInt(4); children > 0; children--) {
      xml.append(element(random, depth - 1, counter));
    }
    return xml + "</" + name + ">";
  }
}
