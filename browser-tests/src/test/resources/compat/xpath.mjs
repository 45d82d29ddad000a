const XML =
  '<r id="top"><a n="1">x<![CDATA[y]]></a><a n="2" id="two" xml:lang="en">z<i/></a><p:b xmlns:p="urn:p"><c xmlns="urn:d"/></p:b><!--c--><?t d?></r>';

const EXPRESSIONS = [
  '/',
  '/r/node()',
  '//a[2]/@*',
  '//a[1]/text()',
  '//i/ancestor::*[1]',
  '//i | //comment() | //a',
  '//a[last()]/following::*',
  '//c',
  '//*[lang("en")]',
  'id("two")',
  '/r/none',
  'count(//a) div 4',
  'string(1 div 0)',
  'concat(//a, "|", name(//*[3]))',
  '//@n = 2',
  'sum(//@n)',
  '1 +',
  '$missing',
  'missing()',
  'false() and $missing',
  '//q:a',
];

const METHODS = ['evaluateString', 'evaluateNumber', 'evaluateBoolean', 'select', 'select1'];

export function cases(test, api, dom) {
  const node = dom.parse(XML);
  for (const text of EXPRESSIONS) {
    test(`select: ${text}`, () => [api.select(text, node), api.select1(text, node)]);
    for (const method of METHODS)
      test(`parsed ${method}: ${text}`, () => api.parse(text)[method]({ node }));
  }
  const run = (text, options) => api.parse(text).evaluateString({ node, ...options });
  test('a node-set', () => {
    const set = api.parse('//@n').evaluateNodeSet({ node });
    return [
      set.size,
      set.first(),
      set.toArray(),
      set.toUnsortedArray().length,
      set.numberValue(),
      String(set.string()),
    ];
  });
  test('no options', () => api.parse('1 + 1').evaluateNumber());
  test('position and size', () => run('position() * last()', { position: 2, size: 3 }));
  test('a position past the size', () => run('1', { position: 2 }));
  test('not a node', () => api.select('.', {}));
  test('namespace nodes', () =>
    api
      .select('//*[local-name() = "b"]/namespace::*', node)
      .map((n) => [n.nodeType, n.prefix, n.nodeValue]));
  test('a namespace node as a string', () => run('/r/namespace::xml'));
  test('allowAnyNamespaceForNoPrefix', () =>
    run('count(//c | //b)', { allowAnyNamespaceForNoPrefix: true }));
  test('isHtml', () => run('count(//C)', { isHtml: true }));
  test('guards', () =>
    Object.keys(api)
      .filter((name) => name.startsWith('is'))
      .sort()
      .map((name) => [
        name,
        [null, 1, [], node, ...api.select('//node()', node), api.select1('//@n', node)].map(
          api[name],
        ),
      ]));
  resolvers(test, api, node, run);
  dom3(test, api, node);
}

/** The three ways to give a resolver. */
function forms(method, table) {
  const find = (name) => table[name];
  return Object.entries({ table, function: find, object: { [method]: find } });
}

function resolvers(test, api, node, run) {
  for (const [form, namespaces] of forms('getNamespace', { x: 'urn:p', d: 'urn:d' })) {
    test(`namespaces: ${form}`, () => run('name(//x:*/d:c)', { namespaces }));
  }
  const list = api.select('//a', node).reverse();
  for (const [form, variables] of forms('getVariable', {
    s: 'a',
    n: 0,
    b: false,
    one: list[0],
    list,
  })) {
    test(`variables: ${form}`, () =>
      run('concat($s, $n, $b, $one/@n, count($list), $list)', { variables }));
  }
  const table = {
    root: (_, value) => Math.sqrt(value.numberValue()),
    here: ({ contextNode }) => contextNode,
    both: (_, a, b) => [...b.toArray(), ...a.nodeset().toArray()],
    same: (_, value) => value,
    true: () => 'replaced',
  };
  for (const [form, functions] of forms('getFunction', table)) {
    test(`functions: ${form}`, () =>
      run('concat(root(9), //a[here()/i]/@n, name(both(/r, //i)), same(1 = 1), true())', {
        functions,
      }));
  }
  test('the names that resolvers are asked for', () => {
    const names = (name, uri) => `${name}|${uri}`;
    const functions = (name, uri) => (name === 'f' ? () => names(name, uri) : null);
    return run('concat(f(), m:f(), $v, $m:v)', {
      functions,
      variables: names,
      namespaces: { m: 'urn:m' },
    });
  });
  test('one expression under changing resolvers', () => {
    const parsed = api.parse('count(//x:*) + floor(0.5)');
    return [
      parsed.evaluateNumber({ node, namespaces: { x: 'urn:p' } }),
      parsed.evaluateNumber({ node, namespaces: { x: 'urn:none' } }),
      parsed.evaluateNumber({ node, namespaces: { x: 'urn:p' }, functions: { floor: () => 9 } }),
    ];
  });
  test('a prefix of the context node', () =>
    run('count(self::p:b)', { node: node.documentElement.childNodes[2] }));
  test('useNamespaces', () =>
    [true, false].map((single) => api.useNamespaces({ x: 'urn:p' })('//x:b', node, single)));
  for (const text of ['count(//*)', 'name(/*)', 'count(.//*)']) {
    test(`${text} in a detached copy`, () =>
      api.select(text, node.documentElement.cloneNode(true)));
  }
  test('selectWithResolver', () =>
    api.selectWithResolver('//x:c', node, { lookupNamespaceURI: () => 'urn:d' }));
}

function dom3(test, api, node) {
  const members = [
    'resultType',
    'numberValue',
    'stringValue',
    'booleanValue',
    'singleNodeValue',
    'snapshotLength',
  ];
  for (let type = 0; type <= 10; type++) {
    for (const text of ['//@n', '1']) {
      const evaluate = () => api.evaluate(text, node, null, type, null);
      test(`${text} as type ${type}`, () => members.map((member) => evaluate()[member]));
      test(`${text} as type ${type}, iterated`, () => {
        const result = evaluate();
        return [result.iterateNext(), result.iterateNext(), result.iterateNext()];
      });
      test(`${text} as type ${type}, by index`, () =>
        [1, 2].map((i) => evaluate().snapshotItem(i)));
    }
  }
  test('createExpression', () => {
    const resolver = api.createNSResolver(node.documentElement.childNodes[2]);
    return api.createExpression('//p:b', resolver).evaluate(node, 9, null).singleNodeValue;
  });
}
