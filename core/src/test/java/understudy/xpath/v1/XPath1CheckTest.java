package understudy.xpath.v1;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import understudy.expr.Expr;
import understudy.expr.Fail;
import understudy.xdm.XdmError;
import understudy.xpath.v3.StandardContext;

class XPath1CheckTest {
  private static final String[] TOKENS =
      ("a,b:c,b:*,$v,$,1,1.5,.5,1e3,'s',\",',.,..,/,//,@,*,|,-,+,=,!=,!,<,<=,>,(,),(,),[,],[,], , ,"
              + " or , and ,div,mod,f(,f (,text(),node( ),text(,child::,up::,::,:,},{,é")
          .split(",");

  /** As in XSLT 1.0, an unknown name is no error until it is evaluated. */
  private static final StandardContext LENIENT =
      new StandardContext() {
        @Override
        public Expr unresolved(XdmError error) {
          return new Fail(error);
        }
      };

  @Test
  void passesNothingThatTheParserRefuses() {
    Random random = new Random(1);
    int passed = 0;
    for (int i = 0; i < 300_000; i++) {
      StringBuilder tokens = new StringBuilder();
      for (int left = random.nextInt(8); left >= 0; left--) {
        tokens.append(random.nextInt(40) == 0 ? "," : TOKENS[random.nextInt(TOKENS.length)]);
      }
      String text = tokens.toString();
      if (XPath1Check.isExpression(text)) {
        passed++;
        assertDoesNotThrow(() -> XPath1Parser.GRAMMAR.parse(text, LENIENT), text);
      }
    }
    assertTrue(passed > 10_000, "only " + passed + " expressions were right");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/",
        "@* | node()",
        "../x:a[@b = 'c'][2]//text()",
        "count(/) > -1.5 and not ($v/self::x:*)",
        "key('k', concat(a, \"'\"))[last()]/@id",
        "(a | b)[position() mod 2 != 0] * 3",
      })
  void passesTheUsualForms(String text) {
    assertTrue(XPath1Check.isExpression(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "}", "{}", "{a", "a}{b}", "{a b}", "{(a, b)}", "{a}}"})
  void refusesBadValueTemplates(String text) {
    assertFalse(XPath1Check.isValueTemplate(text));
    assertTrue(XPath1Check.isValueTemplate("a{@b}c{'d'}"));
  }
}
