package understudy.select;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AddedFunctionsTest extends SelectCase {
  @BeforeEach
  void loadPage() {
    load("<p>one</p><p>two</p>");
    run("window.signed = (signature, body) => Object.assign(body, { signature })");
  }

  @Test
  void passesValuesAsSelectGivesThem() {
    run(
        "addFunctions({ show: (...args) => JSON.stringify(args.map((a) => a?.nodeName ?? a)), log: (a) => a })");
    check("'[null,1,[1,2],\\'P\\']'", "select('show((), 1, 1 to 2, //p[1])')");
    check(
        "['two',true]",
        "select('string(log(//p)[2]), let $d := parse-xml(\"<a/>\") return log($d) is $d')");
  }

  @Test
  void addsByNamespaceAndForOneCall() {
    run(
        "addFunctions({ 'urn:m': { f: () => 1 } }); addFunctionNS('urn:m', 'g', () => 2); addFunctionNS(null, 'h', () => 3); registerNamespacePrefix('urn:m', 'm')");
    check("[1,2,3]", "select('m:f(), m:g(), h()')");
    check(
        "[4,5,3]",
        "[4, 5].map((n) => select('h()', null, { functions: { h: () => n } })).concat(select('h()'))");
    check("'XPST0017'", "code(() => select('f()'))");
  }

  @Test
  void convertsAndChecksByTheSignature() {
    run(
        """
        addFunctions({
          hello: signed('hello($name as xs:string) as xs:string', (name) => `Hello ${name}`),
          length: signed('length($all as xs:string*) as xs:decimal', (all) => all.length + 0.1),
          day: signed('day() as xs:date', () => '2020-01-02'),
          pair: signed('pair() as array(*)', () => [1]),
          wrong: signed('wrong() as xs:integer', () => 'text'),
        });""");
    check(
        "['Hello one',true,2,1]",
        "select('hello(//p[1]), length(\"a\") + 0.2 = 1.3, day-from-date(day()), array:size(pair())')");
    check(
        "['XPTY0004','XPST0017','XPTY0004']",
        "Promise.all(['hello(1)', 'hello()', 'wrong()'].map((x) => code(() => select(x))))");
  }

  @Test
  void passesFunctionsBothWays() {
    check(
        "[6,[2,4]]",
        "[select('function($n as xs:integer) { $n * 2 }')(3), select('for-each(1 to 2, $f)', null, { variables: { f: (n) => n * 2 } })]");
    check(
        "['A','B']",
        "select('each((\"a\", \"b\"), upper-case#1)', null, { functions: { each: (all, f) => all.map(f) } })");
    run(
        "window.count = select('function($root) { count($root//p) }'); count(document); select('//p[1]').remove()");
    check("1", "count(document)");
  }

  @Test
  void keepsTheCauseOfAnException() {
    run(
        "window.thrown = new RangeError('no'); addFunctions({ fail() { throw thrown; }, reject: async () => { throw thrown; } })");
    check(
        "[true,true]",
        "[await failure(() => select('fail()')), await failure(() => selectAsync('reject()'))].map((e) => e.cause === thrown && e.code === 'FOER0000')");
  }

  @Test
  void awaitsFunctionsAndCallsEachOnce() {
    run(
        "window.calls = []; addFunctions({ note: (n) => (calls.push(n), n), slow: async (n) => (calls.push(-n), n * 2) })");
    check("[[2,2,4],[1,-1,1,-1,2,-2]]", "[await selectAsync('(1, 1, 2) ! slow(note(.))'), calls]");
    check("true", "(await failure(() => select('slow(1)'))).message.includes('selectAsync')");
  }

  @Test
  void worksInStylesheets() {
    run(
        """
        window.transform = () => {
          const processor = new XSLTProcessor();
          processor.importStylesheet(sheet);
          return processor.transformToFragment(parseXML('<a>x</a>'), document)?.textContent;
        };
        window.sheet = parseXML(`<out xsl:version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:m="urn:m">
          <xsl:value-of select="concat(m:shout(a), name(same(a)/..), same(2) + 1)"/></out>`);
        transform();
        addFunctions({ same: (a) => a, 'urn:m': { shout: signed('shout($s as xs:string)', (s) => s.toUpperCase()) } });""");
    check("'X3'", "transform()");
  }

  @Test
  void takesABodyInXQuery() {
    run(
        "addFunctions({ list: { signature: 'list($all as xs:string*) as element()', type: 'text/xquery', functionBody: '<ul>{for $s in $all order by $s descending return <li>{$s}</li>}</ul>' } })");
    check("'<ul><li>two</li><li>one</li></ul>'", "toXML(select('list(//p)'))");
  }

  @Test
  void letsTheFunctionsOfALibraryCallEachOtherUnderAnyPrefix() {
    server.serve(
        "/lists.html",
        """
        <fx-function signature="down($n as xs:integer) as xs:integer*">if (0<$n) then ($n, down($n - 1)) else ()</fx-function>
        <fx-function signature="rows($n as xs:integer) as element()*" type="text/xquery">down($n) ! <tr><Cell n="{.}"/></tr></fx-function>""");
    run("await loadFunctionLibrary('/lists.html', { prefix: 'my' })");
    check("[2,1]", "select('my:rows(2)/Cell/number(@n)')");
  }

  @Test
  void searchesTheArgumentsOfEachCallOfAQueryAnew() {
    run(
        "addFunctions({ hits: { signature: 'hits($all as item()*) as item()', type: 'text/xquery', functionBody: 'count(for $n in 1 to 4 return $all[. = $n])' } })");
    check("[4,1]", "select('hits(1 to 9), hits(4 to 9)')");
  }

  @Test
  void loadsALibraryModule() {
    server.serve(
        "/lib1.js",
        """
        export function hello(message) { return 'Hello ' + message; }
        hello.signature = 'hello($message as xs:string) as xs:string';
        const fact = { signature: 'fact($n as xs:integer) as xs:integer', type: 'text/xpath', functionBody: 'if ($n = 0) then 1 else $n * fact($n - 1)' };
        export const functions = [hello, fact];""");
    run(
        "await loadFunctionLibrary('lib1.js'); await loadFunctionLibrary('lib1.js', { prefix: 'my' })");
    check("['Hello a','Hello b',120]", "select('hello(\"a\"), my:hello(\"b\"), fact(5)')");
    check(
        "true",
        "(await failure(() => loadFunctionLibrary('none.html'))).message.includes('none.html: the server answered 404')");
  }

  @Test
  void loadsALibraryPageFromAnElement() {
    server.serve(
        "/library.html",
        """
        <h1>Documentation</h1>
        <fx-function signature="twice($n as xs:double) as xs:double" type="text/javascript">return $n * 2;</fx-function>
        <fx-function signature="paragraphs() as xs:integer" type="text/xpath">count(//p)</fx-function>""");
    run(
        "document.body.insertAdjacentHTML('beforeend', '<fx-functionlib src=library.html prefix=l></fx-functionlib>'); await select('//fx-functionlib').ready");
    check("4", "select('l:twice(l:paragraphs())')");
  }
}
