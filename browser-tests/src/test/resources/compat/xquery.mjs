const XML = '<r id="top"><a n="1">x</a><a n="2">z<i/></a><?t d?></r>';
const XQUERY = { language: 'XQuery3.1' };

const QUERIES = [
  '<new k="{count(//a)}">{//a[2]}<!--c--><?p q?></new>',
  '<p:new xmlns:p="urn:p" p:k="1"><p:in/></p:new>',

  'for $a in //a order by $a/@n descending return element e { $a/@n }',
];

const UPDATES = [
  'delete node //a',
  'delete node //@n',
  'insert node <x/> into /r',
  'insert node (<x/>, "t") as first into /r',
  'insert node //i as last into /r',
  'insert node <x/> before //a[1]',
  'insert node (<x/>, <y/>) after //a[1]',
  'insert node attribute q { 1 } into /r',
  'replace node //a[1] with <y/>',
  'replace node /r/@id with attribute key { "v" }',
  'replace value of node //a[2] with "v"',
  'replace value of node //a[2] with ""',
  'replace value of node /r/@id with "v"',
  'replace value of node //a[1]/text() with "v"',
  'rename node //a[2] as "b"',
  'rename node /r/@id as "key"',
  'rename node //processing-instruction() as "u"',
  '(1, delete node //i)',

  'insert node <x/> into //none',
  '1',
];

export function cases(test, api, dom) {
  const all = (text, item, variables, options = XQUERY) =>
    api.evaluateXPath(text, item, null, variables, api.ReturnType.ALL_RESULTS, options);
  const doc = dom.parse(XML);
  for (const text of QUERIES) test(text, () => all(text, doc).map(dom.serialize));
  test('new nodes keep their identity and parents', () => {
    const [element, attribute, again] = all('<a b="1"><c/></a> ! (., @b, c/..)', doc);
    return [element === again, attribute.ownerElement === element, element.ownerDocument === doc];
  });
  test('loose nodes', () => all('attribute a { 1 }, text { "t" }', doc));
  test('XQuery as XPath', () => all('<a/>', doc, null, null));
  test('an update as a query', () => all('delete node /r', doc));
  test('variables', () =>
    all('declare variable $n as xs:integer external; $n + $m', null, { n: 1, m: 2 }));
  test('nodesFactory', () => {
    const nodesFactory = dom.parse('<other/>');
    return all('<a/>', doc, null, { ...XQUERY, nodesFactory })[0].ownerDocument === nodesFactory;
  });
  modules(test, api, dom, all);
  updates(test, api, dom);
}

function modules(test, api, dom, all) {
  test('registration', () => {
    api.registerCustomXPathFunction(
      { namespaceURI: 'urn:m', localName: 'host' },
      [],
      'xs:integer',
      () => 5,
    );
    const namespaces = [
      `xquery version "3.1"; (: first :) module namespace m = "urn:m";
       import module namespace n = "urn:n";
       declare variable $m:v := 3;
       declare function m:host() as xs:integer external;
       declare function m:f() { n:g() + m:sibling() + m:host() };
       declare function m:made() { namespace-uri(<a/>) };
       declare %private function m:hidden() { 1 };`,
      'module namespace m = "urn:m"; declare function m:sibling() { 10 };',
      'module namespace n = "urn:n"; declare function n:g() { 100 };',
    ].map((text) => api.registerXQueryModule(text));
    api.finalizeModuleRegistration();
    return namespaces;
  });
  const imported = (body) => `import module namespace x = "urn:m"; ${body}`;
  test('an import', () => all(imported('x:f(), $x:v')));
  test('a private function', () => all(imported('x:hidden()')));
  test('a module has its own default namespace', () =>
    all(imported('x:made(), namespace-uri(<a/>)'), dom.parse('<r xmlns="urn:d"/>')));
  test('moduleImports', () => all('y:f(), $y:v', null, null, { moduleImports: { y: 'urn:m' } }));
  test('a module that is not imported', () => all('Q{urn:n}g()'));
  test('a syntax error in a module', () =>
    api.registerXQueryModule('module namespace s = "urn:s"; declare function s:f() { 1 + };'));
}

function updates(test, api, dom) {
  for (const text of UPDATES) {
    test(text, async () => {
      const doc = dom.parse(XML);
      const { xdmValue, pendingUpdateList } = await api.evaluateUpdatingExpression(text, doc);
      const before = dom.serialize(doc);
      api.executePendingUpdateList(pendingUpdateList);
      return [xdmValue, before, dom.serialize(doc)];
    });
    test(`the list of: ${text}`, () => api.evaluateUpdatingExpressionSync(text, dom.parse(XML)));
  }
  test('updates that conflict', () => {
    const text = 'rename node //i as "j", rename node //i as "k"';
    api.executePendingUpdateList(
      api.evaluateUpdatingExpressionSync(text, dom.parse(XML)).pendingUpdateList,
    );
  });
  test('copy and modify', () => {
    const doc = dom.parse(XML);
    const text = 'copy $c := /r modify delete node $c/a return $c';
    return [api.evaluateUpdatingExpressionSync(text, doc).xdmValue, doc].map(dom.serialize);
  });
  test('joined lists, through a documentWriter', () => {
    const doc = dom.parse(XML);
    const list = ['delete node //i', 'replace value of node /r/@id with "v"'].flatMap(
      (text) => api.evaluateUpdatingExpressionSync(text, doc).pendingUpdateList,
    );
    const calls = [];
    const record =
      (name) =>
      (...args) =>
        calls.push([name, ...args]);
    const writer = { removeChild: record('removeChild'), setAttributeNS: record('setAttributeNS') };
    api.executePendingUpdateList(list, null, null, writer);
    return [calls, dom.serialize(doc)];
  });
}
