const XML =
  '<!DOCTYPE r><r xmlns:p="urn:p" id="top"><a n="1">x<![CDATA[y]]></a><a n="2" p:m="3" id="two">z<i/></a><p:b/><!--c--><?t d?></r>';

const SHAPES = [
  '()',
  '1',
  '(1, 2.5)',
  '"1"',
  '("a", 1)',
  'true()',
  '//a',
  '//a[1]',
  '//@n',
  '/r/@id',
  '(//a, 1)',
  '(//a[1], //@n)',
  '//a[1]/text()',
  'map { "a": 1, "b": (), 2: /r/@id }',
  'map { "a": (1, 2) }',
  '[1, [2], ()]',
  '([1], [2])',
  'xs:untypedAtomic("3")',
  'xs:hexBinary("AB")',
];

const EXPRESSIONS = [
  '/node()',
  '/r/node()',
  '/r/@*',
  'count(//a[2]/@*)',
  '//p:b',
  '//@p:m',
  '//i/ancestor::*',
  '//i/preceding::node()',
  '//a[1]/following::node()',
  '//p:b/preceding-sibling::*[1]',
  '//i | //@n | //a | /r',
  '//a/.. except /',
  '//@n/..',
  'string(/)',
  '//node()/name()',
  '//processing-instruction(t)/string()',
  'id("two")',
  '//a[1] << //a[2]/@n',
  'xs:date("2020-01-02Z")',
  'xs:dateTime("2020-01-02T03:04:05.25+01:00")',
  'xs:QName("xs:a")',
  'sum(//@n)',
  'let $f := function($x) { $x * 2 } return (1 to 3) ! $f(.)',
  '1 +',
  '$missing',
  'q:a',
  'missing()',
  'error()',
];

const VALUES = [
  1,
  's',
  true,
  null,
  undefined,
  [null, [1]],
  { a: 1, b: null, c: undefined },
  new Date(0),
  () => 1,
];

const TYPED = [
  ['xs:integer', 1.7],
  ['xs:integer', '12'],
  ['xs:integer', 'a'],
  ['xs:integer', null],
  ['xs:integer?', null],
  ['xs:integer*', [1, 2]],
  ['xs:integer*', 1],
  ['xs:decimal', 0.1],
  ['xs:numeric', 1],
  ['xs:string', 1],
  ['xs:boolean', 'x'],
  ['xs:date', new Date(1e12)],
  ['node()', 1],
  ['item()*', [1, 'a']],
  ['map(*)', { a: 1 }],
];

const ARGUMENTS = [
  ['xs:string', '/r/@id'],
  ['xs:string', '1'],
  ['xs:string?', '()'],
  ['xs:string*', '()'],
  ['xs:string+', '"a"'],
  ['xs:double', '//a[1]/@n'],
  ['xs:date', 'xs:date("2020-01-01Z")'],
  ['node()*', '//a'],
  ['element()', '/r'],
  ['item()*', '(1, [1], map { "a": 1 })'],
];

export function cases(test, api, dom) {
  const doc = dom.parse(XML);
  const all = (text, item = doc, facade = null, variables = null, options = null) =>
    api.evaluateXPath(text, item, facade, variables, api.evaluateXPath.ALL_RESULTS_TYPE, options);
  results(test, api, doc, all);
  values(test, api, doc, all);
  functions(test, api, doc, all);
  options(test, api, dom, all);
  facades(test, api, doc, all);
}

function results(test, api, doc, all) {
  const kinds = 'Array Boolean FirstNode Map Nodes Number Numbers String Strings'.split(' ');
  for (const text of SHAPES) {
    test(`any: ${text}`, () => api.evaluateXPath(text, doc));
    test(`all: ${text}`, () => all(text));
    for (const kind of kinds)
      test(`${kind}: ${text}`, () => api[`evaluateXPathTo${kind}`](text, doc));
  }
  for (const text of EXPRESSIONS) test(text, () => all(text));
  test('a QName of any type', () => api.evaluateXPath('xs:QName("xs:a")'));
  test('an async iterator', async () => {
    const iterator = api.evaluateXPathToAsyncIterator('//a[1]', doc);
    return [(await iterator.next()).value, (await iterator.next()).done];
  });
  test('constants', () =>
    Object.keys(api.ReturnType)
      .filter((name) => /^[A-Z_]{3,}$/.test(name))
      .sort()
      .map((name) => [name, api.ReturnType[name], api.evaluateXPath[`${name}_TYPE`]]));
  test('precompileXPath', () => api.precompileXPath('1'));
  test('no expression', () => api.evaluateXPath(''));
}

function values(test, api, doc, all) {
  for (const [index, v] of [...VALUES, doc].entries()) {
    test(`variable ${index}`, () => all('$v, $v instance of xs:double', null, null, { v }));
    test(`context item ${index}`, () => all('.', v ?? null));
  }
  for (const [type, value] of TYPED) {
    test(`${JSON.stringify(value)} as ${type}`, () => {
      const v = api.createTypedValueFactory(type)(value, api.domFacade);
      return all(`$v, $v instance of ${type}`, null, null, { v });
    });
  }
  test('a node in a variable is the same node', () =>
    all('$v is /r, $v | /r', doc, null, { v: doc.documentElement }));
}

function functions(test, api, doc, all) {
  const register = (localName, ...rest) =>
    api.registerCustomXPathFunction({ namespaceURI: 'urn:f', localName }, ...rest);
  for (const [index, [type, argument]] of ARGUMENTS.entries()) {
    test(`${argument} to a parameter of ${type}`, () => {
      let received;
      register(`take${index}`, [type], 'xs:boolean', (_, value) => {
        received = value;
        return true;
      });
      all(`Q{urn:f}take${index}(${argument})`);
      return received;
    });
  }
  test('a function of nodes', () => {
    register('children', ['node()'], 'node()*', ({ domFacade }, node) =>
      domFacade.getChildNodes(node),
    );
    return all('Q{urn:f}children(/r)/@n');
  });
  test('currentContext', () => {
    register('context', [], 'xs:integer', ({ currentContext }) => currentContext.n);
    return all('Q{urn:f}context()', doc, null, null, { currentContext: { n: 7 } });
  });
  test('a prefixed name declares its prefix', () => {
    api.registerCustomXPathFunction('my:twice', ['xs:integer'], 'xs:integer', (_, n) => n * 2);
    return all('my:twice(2), (3, 4) ! my:twice#1(.)');
  });
  test('a function that evaluates its own expression again', () => {
    const text = 'Q{urn:f}down($n) + $n';
    register(
      'down',
      ['xs:double'],
      'xs:double',
      (_, n) => n && all(text, doc, null, { n: n - 1 })[0],
    );
    return all(text, doc, null, { n: 3 });
  });
  test('a function that throws', () => {
    register('fail', [], 'xs:string', () => {
      throw new Error('ABCD0001');
    });
    try {
      return all('Q{urn:f}fail()');
    } catch (error) {
      return error.message.includes('ABCD0001');
    }
  });
  test('a function without a namespace', () =>
    api.registerCustomXPathFunction('f', [], 'item()', () => 1));
  test('defaultFunctionNamespaceURI', () =>
    all('children(/r)[1]', doc, null, null, { defaultFunctionNamespaceURI: 'urn:f' }));
  test('functionNameResolver', () =>
    all('kids(/r)[2]', doc, null, null, {
      functionNameResolver: () => ({ namespaceURI: 'urn:f', localName: 'children' }),
    }));
}

function options(test, _api, dom, all) {
  const doc = dom.parse('<r xmlns="urn:d"><a/><a xmlns=""/></r>');
  test('one text under changing resolvers', () =>
    [undefined, () => null, () => 'urn:d', () => 'urn:other'].map((namespaceResolver) =>
      all('//a', doc, null, null, { namespaceResolver }),
    ));
  test('a variable that a later call lacks', () => [
    all('$gone', doc, null, { gone: 1 }),
    all('$gone'),
  ]);
  test('logger', () => {
    const messages = [];
    all('trace(1, "label")', doc, null, null, { logger: { trace: (text) => messages.push(text) } });
    return messages.map((text) => text.includes('label'));
  });
  test('a change between calls', () => {
    const before = all('count(//*)', doc);
    doc.documentElement.append(doc.createElement('new'));
    return [before, all('count(//*)', doc)];
  });
  test('a detached element', () => all('root(), ..', doc.createElement('loose')));
}

function facades(test, api, doc, all) {
  const element = (localName, attributes, ...children) => {
    const node = { nodeType: 1, localName, nodeName: localName, namespaceURI: null, prefix: null };
    node.pairs = Object.entries(attributes).map(([name, text]) => {
      const names = { localName: name, name, nodeName: name, namespaceURI: null, prefix: null };
      return { nodeType: 2, ...names, text, up: node };
    });
    node.down = children.map((child) => (child.nodeType ? child : { nodeType: 3, text: child }));
    for (const child of node.down) child.up = node;
    return node;
  };
  const beside = (node, step) => node.up?.down[node.up.down.indexOf(node) + step] ?? null;
  const facade = {
    getAllAttributes: (node) => node.pairs,
    getAttribute: (node, name) => node.pairs.find((pair) => pair.name === name)?.text ?? null,
    getChildNodes: (node) => node.down ?? [],
    getData: (node) => node.text,
    getFirstChild: (node) => node.down?.[0] ?? null,
    getLastChild: (node) => node.down?.at(-1) ?? null,
    getNextSibling: (node) => beside(node, 1),
    getParentNode: (node) => node.up ?? null,
    getPreviousSibling: (node) => beside(node, -1),
  };
  const tree = element(
    'r',
    {},
    element('a', { n: '1' }, 'x'),
    element('a', { n: '2' }, 'y', element('b', {})),
  );
  for (const text of [
    'string()',
    'a[@n = 2]/string()',
    '(.//b | a/@n | a)/name()',
    './/b/preceding::*/name()',
  ]) {
    test(`plain objects: ${text}`, () => all(text, tree, facade));
  }
  test('a facade derived from the default one', () => {
    const shouting = Object.create(api.domFacade);
    shouting.getData = (node) => api.domFacade.getData(node).toUpperCase();
    return all('string(/r), string(/r/@id)', doc, shouting);
  });
}
