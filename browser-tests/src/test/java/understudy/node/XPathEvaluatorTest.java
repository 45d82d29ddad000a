package understudy.node;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import understudy.harness.NodeJs;

class XPathEvaluatorTest {
  private static String run(String source) {
    return NodeJs.commonJs(
        """
        const { parse, XPathContext, XPathEvaluator } = require('xslt-understudy');
        const doc = require('slimdom').parseXmlDocument('<a xmlns:n="urn:n"><b>1</b><b>2</b><n:b>4</n:b></a>');
        const context = new XPathContext(doc, 2, 3, { first: doc.documentElement.firstChild, s: 'x' }, { p: 'urn:n' });
        function show(expression, limits) {
          try { console.log(new XPathEvaluator(limits).evaluate(parse(expression), context)); }
          catch (error) { console.log(error.code, /max\\w+/.exec(error.message)?.[0] ?? '-'); }
        }
        """
            + source);
  }

  @Test
  void hasTheShortcutsOfTradikAndReadsHtml() {
    assertEquals(
        "2 DIV null 3 true 9",
        run(
            """
        const api = require('xslt-understudy');
        const page = new (require('jsdom').JSDOM)('<div></div><DIV></DIV>').window.document;
        console.log(api.selectXPath('//div', page).length, api.selectFirstXPath('div', page.body).tagName,
          api.selectFirstXPath('//B', doc), api.evaluateXPath('//p:b - $n', doc, { variables: { n: 1 }, namespaces: { p: 'urn:n' } }),
          api.default === api.XSLTProcessor && api.parseXPath === parse, api.XPathResultType.FIRST_ORDERED_NODE_TYPE);"""));
  }

  @Test
  void namesAWrongNumberOfArguments() {
    assertEquals("XPST0017 -", run("show('contains(1)');"));
  }

  @Test
  void evaluatesInTheGivenContext() {
    assertEquals(
        "7\nx23\ntrue\n2\n1\ntrue",
        run(
            """
        ['sum(//b | //p:b)', 'concat($s, position(), last())', '//b = 2', 'count($first | //b)',
         'count(//b[string() = "2"])'].forEach((each) => show(each));
        console.log(new XPathEvaluator().evaluate(parse('//b'), context)[0] === context.variables.first);
        """));
  }

  @Test
  void refusesPastItsLimitsAndUnknownNames() {
    assertEquals(
        "XPDY0130 maxResultSize\nXPDY0130 maxStringLength\nXPDY0130 maxRecursionDepth\nXPST0008 -\nXPST0003 -",
        run(
            """
        show('count(//*)', { maxResultSize: 3 });
        show('string-length(concat(., .))', { maxStringLength: 5 });
        show('((((((1))))))', { maxRecursionDepth: 4 });
        show('$constructor');
        show('1 +');
        """));
  }
}
