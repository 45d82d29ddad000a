package understudy.select;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SelectTest extends SelectCase {
  @BeforeEach
  void loadPage() {
    load(
        "<h1 id=top>Title</h1><p><a href='http://a'>A</a><a href='/b'>B</a></p><svg><circle r=1 /></svg>");
  }

  @Test
  void givesNullTheItemOrAnArray() {
    check(
        "[null,'A',['<A>','<A>']]",
        "[select('//nav'), select(`//a[starts-with(@href, 'http')] ! string()`), select('//a')]");
    check("[[],[1],[[1,2]]]", "[selectAll('()'), selectAll('1'), selectAll('[1, 2]')]");
  }

  @Test
  void givesThePagesOwnNodesAsTheyAreNow() {
    check("true", "select('id(\"top\")') === document.querySelector('h1')");
    check("true", "select('@id', select('//H1')) === document.querySelector('h1').attributes[0]");
    check("[2,1]", "[select('count(//a)'), (select('//a[1]').remove(), select('count(//a)'))]");
  }

  @Test
  void recursesDeeperThanTheBrowsersStack() {
    check(
        "20000",
        "select('let $f := function($f, $n) { if ($n) then 1 + $f($f, $n - 1) else 0 } return $f($f, 20000)')");
  }

  @Test
  void copiesNodes() {
    check(
        "[true,false,0]",
        "select('//h1 ! (deep-equal(., copy-of()), . is copy-of(.), count(copy-of()/..))')");
  }

  @Test
  void resolvesPrefixes() {
    check("[null,'XPST0081']", "[select('//circle'), await code(() => select('//svg:circle'))]");
    check(
        "'<circle>'",
        "select('//circle', document, { namespaces: { '': 'http://www.w3.org/2000/svg' } })");
    run("registerNamespacePrefix('http://www.w3.org/2000/svg', 'svg')");
    check("'<circle>'", "select('//svg:circle')");
    check("'<p:b>'", "select('//p:b', parseXML('<a xmlns:p=\"urn:p\"><p:b/></a>'))");
  }

  @Test
  void convertsValues() {
    check(
        "[0.3,'9007199254740993n','PT1S',{'a':null,'b':[1,2]}]",
        "select(`0.1 + 0.2, 9007199254740993, xs:dayTimeDuration('PT1S'), map { 'a': (), 'b': 1 to 2 }`)");
    check(
        "[1,2,6,true,'1970-01-02T00:00:00.000Z']",
        "select(`1 to $n, sum($list), empty($none), $d + xs:dayTimeDuration('P1D')`, null, { variables: { n: 2, list: [1, 2, 3], none: null, d: new Date(0) } })");
    check(
        "['/b','x']",
        "select('$links[2]/@href/string(), $m(1)', null, { variables: { links: document.querySelectorAll('a'), m: new Map([[1, 'x']]) } })");
  }

  @Test
  void buildsTheEnginesNodesInTheDom() {
    check(
        "[true,'<b>','1']",
        "(([b, c]) => [b.ownerDocument instanceof XMLDocument, c.ownerElement, c.value])(select(`parse-xml('<a><b c=\"1\"/></a>')//b/(., @c)`))");
    check("'<#document-fragment>'", "select(`parse-xml-fragment('t<a/>')`)");
    check("'b'", "select(`analyze-string('abc', 'b')/*[2]`).textContent");
  }

  @Test
  void walksObjects() {
    run(
        "window.data = { user: 'ann', age: '41', on: false, items: [{ name: 'x', n: 1 }, { name: 'y', n: 2 }], one: [7] }; variable('d', data)");
    check(
        "['ann',42,'y',3,2]",
        "select('$d/user, $d/age + 1, $d/items[n = 2]/name, sum($d//n), count($d/items)')");
    check(
        "['ann',false,'y','x','y']", "select('$d?user, $d?on, $d?items?2?name, $d?items?*?name')");
    check("['user','age','on','items','items','one']", "select('$d/*/name()')");
    check("[5,2,[7]]", "[...select('map:size($d), array:size($d?items)'), select('$d?one')]");
    check("true", "select('$d/items[1]') === data.items[0] && select('$d/user/..') === data");
    check("[2,'y']", "select('$l?2?n, $l[2]/name', null, { variables: { l: data.items } })");
    check("['ann',null]", "[select('/user', data), select('constructor', data)]");
    check("['ann',1]", "(data.self = data, select('$d/self/self/user, count($d//user)'))");
  }

  @Test
  void declaresVariables() {
    run(
        "variable('name', 'Robbert'); variable('$title', null, '//h1'); variable('loop', null, '$loop')");
    check("['Robbert','<H1>']", "select('$name, $title')");
    check("'own'", "select('$name', null, { variables: { name: 'own' } })");
    check("null", "(document.querySelector('h1').remove(), select('$title'))");
    check("'XQDY0054'", "code(() => select('$loop'))");
    check("true", "(await failure(() => select('$nmae'))).message.includes('$name')");
  }

  @Test
  void setsValues() {
    run(
        "set('//a', '<b>'); set('//a[2]/@href', 5); set('//h1/@lang', 'en'); set('//h1/text()', 'New')");
    check(
        "['<b>','B','5','en','New']", "select('(//a, //a[2]/@href, //h1/@lang, //h1) ! string()')");
    check("['x','x']", "(setExpressionValue('//a', 'x'), select('//a/string()'))");
    run(
        "window.o = { a: 1, l: [1, 2] }; variable('o', o); variable('v', 1); set('$o/a', true); set('$o/l[2]', 5); set('$o?l?1', 4); set('$o/b', 'new'); set('$o/__proto__', { bad: 1 }); set('$v', 2)");
    check("[true,[4,5],'new',null,2]", "[o.a, o.l, o.b, o.bad, select('$v')]");
    check("[false,'XUTY0008']", "[set('//nav', 1), await code(() => set('1', 1))]");
  }

  @Test
  void convertsLikeXPath() {
    check(
        "['-INF','Title','A','']",
        "[-Infinity, select('//h1'), select('//a'), null].map(asString)");
    check(
        "[1,12,true]", "[asNumber(select('//@r')), asNumber(' 12 '), Number.isNaN(asNumber('x'))]");
    check(
        "[false,false,false,false,true,true]",
        "[null, [], '', 0, 'false', select('//a')].map(asBoolean)");
  }

  @Test
  void parsesAndWritesXml() {
    check("'<h1 id=\\'top\\'>Title</h1>'", "toXML(select('//h1'))");
    check(
        "'<b xmlns=\\'urn:a\\'>&amp;</b>'",
        "toXML(parseXML('<a xmlns=\"urn:a\"><b>&amp;</b></a>').firstChild.firstChild)");
    check("2", "(await failure(() => parseXML('<a>\\n</b>'))).line");
  }

  @Test
  void hasTheMathFunctionsWithoutAPrefix() {
    check("[3,8]", "select('sqrt(9), pow(2, 3)')");
  }

  @Test
  void takesAClockAndNumberFormats() {
    run(
        "setNowFunction(() => Date.UTC(2001, 5, 15)); setNumberFormat('nl', { decimalSeparator: ',', groupingSeparator: '.', nan: '?' })");
    check(
        "[2001,'1.234,50','?']",
        "select(`year-from-date(current-date()), format-number(1234.5, '#.##0,00', 'nl'), format-number((), '0', 'nl')`)");
    check("'~1'", "(setNumberFormat({ minusSign: '~' }), select(`format-number(-1, '0')`))");
    check("'FODF1280'", "code(() => setNumberFormat({ minus: '~' }))");
  }

  @Test
  void leavesAScopeForATrace() {
    run("select(`trace(//p, 'stuff'), trace(1, 'location')`)");
    check(
        "['<P>',['<A>','<A>'],true]",
        "[stuff.select('.'), stuff.select('*'), location instanceof Location]");
  }

  @Test
  void placesErrors() {
    check(
        "['XPTY0004',true]",
        "(({ code, offset }) => [code, offset > 0])(await failure(() => select('1, 2 + \"a\"')))");
  }

  @Test
  void loadsDocuments() {
    server.serve("/a.xml", "<a next='b.xml'/>");
    server.serve("/b.xml", "<b>text</b>");
    check(
        "['text','text']",
        "[select(`string(doc('b.xml'))`), await selectAsync(`string(doc(doc('a.xml')/a/@next))`)]");
    check("'FODC0002'", "code(() => selectAsync(`doc('none.xml')`))");
    run("variable('b', null, `doc('b.xml')`); set('$b/b', 'edited')");
    check("['edited',true]", "[select('string($b)'), select('$b') === select('$b')]");
    run(
        "document.body.insertAdjacentHTML('beforeend', '<script id=x type=text/xml> <in/></script>')");
    check("'<in>'", "select(`doc('#x')/*`)");
  }

  @Test
  void asksRequestHandlers() {
    run(
        """
        addRequestHandler({
          canRequest: (method, uri) => method === 'get' && uri.startsWith('app:'),
          request(method, uri, callback, onerror) {
            if (uri === 'app:now') callback('<now/>');
            else setTimeout(() => (uri === 'app:later' ? callback('Hello') : onerror(new Error('gone'))));
          },
        });""");
    check(
        "['<now>','Hello']",
        "[select(`doc('app:now')/*`), await selectAsync(`unparsed-text('app:later')`)]");
    check(
        "true", "(await failure(() => selectAsync(`doc('app:other')`))).message.includes('gone')");
  }

  @Test
  void takesAPropertyForItsValueInACondition() {
    run(
        "variable('app', { open: false, tags: [''], todo: [{ n: 1, done: true }, { n: 2, done: false }] })");
    check(
        "[true,false,'shut',true,true]",
        "select(\"not($app/open), $app/open or $app/none, if ($app/open) then 'open' else 'shut', exists($app/open), boolean($app/tags)\")");
    check("[1,2]", "select('$app/todo[done]/n, $app/todo[not(done)]/n')");
    check(
        "[false,true]", "select('for $open in $app/open return (boolean($open), exists($open))')");
  }

  @Test
  void usesObjectsAndArraysAsMapsAndArrays() {
    run("variable('o', { a: [5, 6] })");
    check("[6,6]", "[select(\"$o('a')(2)\"), select('?2', [5, 6])]");
    check("{'a':[5,6]}", "JSON.parse(select(\"serialize($o, map { 'method': 'json' })\"))");
  }

  @Test
  void refusesRecursionThatOutgrowsTheStackAndGoesOn() {
    run(
        "window.depth = (n) => select('let $f := function($f, $n) { if ($n = 0) then 0 else (1 to $n)[1 + $f($f, $n - 1)] } return $f($f, $n)', null, { variables: { n } })");
    check("'XPDY0130'", "code(() => depth(100000))");
    check("true", "(await failure(() => depth(100000))).message.includes('too deep')");
    check("300", "depth(300)");
  }
}
