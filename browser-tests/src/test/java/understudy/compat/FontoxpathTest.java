package understudy.compat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import understudy.harness.NodeJs;

/** What the adapter does where the package fails or does otherwise. */
class FontoxpathTest {
  private static String run(String script) {
    return NodeJs.commonJs(
        """
        const { parseXmlDocument, serializeToWellFormedString: xml } = require('slimdom');
        const api = require('xslt-understudy/fontoxpath');
        const attempt = (action) => {
          try { return action(); } catch (error) { return error.code; }
        };
        const update = (source, query) => {
          const doc = parseXmlDocument(source);
          const code = attempt(() => api.executePendingUpdateList(api.evaluateUpdatingExpressionSync(query, doc).pendingUpdateList));
          console.log(code ?? 'ok', xml(doc));
          return doc;
        };
        """
            + script);
  }

  @Test
  void replacesAndRenamesTheDocumentElement() {
    assertEquals(
        """
        ok <!--c--><new/><?p ?>
        ok <s k="1"><b>t</b></s>""",
        run(
            """
            update('<!--c--><r/><?p?>', 'replace node /r with <new/>');
            update('<r k="1"><a>t</a></r>', 'rename node /r as "s", rename node //a as "b"');
            """));
  }

  @Test
  void leavesTheDocumentAloneIfADomCannotHoldTheOutcome() {
    assertEquals(
        """
        XUDY0021 <r><a/></r>
        XUDY0021 <r><a/></r>""",
        run(
            """
            update('<r><a/></r>', 'insert node <x/> into //a, insert node <second/> after /r');
            update('<r><a/></r>', 'insert node <x/> into //a, insert node "text" after /r');
            """));
  }

  @Test
  void joinsTextAfterADeletion() {
    assertEquals(
        "ok <r>ac</r>\n1",
        run(
            "console.log(update('<r>a<b/>c</r>', 'delete node //b').firstChild.childNodes.length)"));
  }

  @Test
  void givesAFragmentForADocumentThatADomCannotHold() {
    assertEquals(
        "11 t<a/><b/>",
        run(
            """
            const node = api.evaluateXPath('parse-xml-fragment("t<a/><b/>")', parseXmlDocument('<r/>'));
            console.log(node.nodeType, xml(node));
            """));
  }

  @Test
  void refusesWhatItCannotConvert() {
    assertEquals(
        "XPDY0130 XPDY0002 FOTY0013",
        run(
            """
            const loop = {};
            loop.self = loop;
            console.log(
              attempt(() => api.evaluateXPath('$loop', null, null, { loop })),
              attempt(() => api.evaluateXPath('parse-xml("<a/>")')),
              attempt(() => api.evaluateXPath('true#0')));
            """));
  }

  @Test
  void keepsNamesOfObjectMembersAsData() {
    assertEquals(
        "{\"__proto__\":1} XPST0008",
        run(
            """
            console.log(
              JSON.stringify(api.evaluateXPathToMap('map { "__proto__": 1 }')),
              attempt(() => api.evaluateXPath('$constructor', null, null, {})));
            """));
  }

  @Test
  void keepsTheExceptionOfACustomFunctionAsTheCause() {
    assertEquals(
        "true",
        run(
            """
            const thrown = new RangeError('no');
            api.registerCustomXPathFunction('my:fail', [], 'item()', () => { throw thrown; });
            try { api.evaluateXPath('my:fail()'); } catch (error) { console.log(error.cause === thrown); }
            """));
  }

  @Test
  void walksADeepDocumentWithoutRecursion() {
    assertEquals(
        "3000 1",
        run(
            """
            const doc = parseXmlDocument('<a>'.repeat(3000) + '</a>'.repeat(3000));
            console.log(api.evaluateXPath('count(//a | /a) || " " || count(in-scope-prefixes(//a[not(a)]))', doc));
            """));
  }

  @Test
  void editsTheNodesThatParseXmlGivesWhereThereIsNoDom() {
    assertEquals(
        "<r k=\"2\"><?q d?><n>new</n><b>u</b></r> 3",
        run(
            """
            const { parseXML, set, toXML } = require('xslt-understudy');
            const doc = parseXML('<r i="1"><?p d?><a>t</a><gone/></r>');
            set('//a', 'u', doc);
            const query = `delete node //gone, insert node <n>new</n> before //a, rename node //a as "b",
              replace node /r/@i with attribute k { 2 }, rename node //processing-instruction(p) as "q"`;
            api.executePendingUpdateList(api.evaluateUpdatingExpressionSync(query, doc).pendingUpdateList);
            const nodes = { length: 3, ...doc.documentElement.childNodes };
            console.log(toXML(doc), require('xslt-understudy/xpath').parse('count($nodes)').evaluateNumber({ variables: { nodes } }));
            """));
  }

  @Test
  void followsTheLimits() {
    assertEquals(
        "0 XPDY0130",
        run(
            """
            require('xslt-understudy').setLimits({ maxRecursionDepth: 10 });
            const down = (n) => attempt(() => api.evaluateXPathToNumber(
              'let $f := function($f, $n) { if ($n = 0) then 0 else 0 + $f($f, $n - 1) } return $f($f, $n)', null, null, { n }));
            console.log(down(5), down(50));
            """));
  }
}
