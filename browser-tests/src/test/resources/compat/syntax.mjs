// What fontoxpath tells of an expression without evaluating it.
const EXPRESSIONS = [
  '/',
  '/a//p:b[1][2]/@* | //Q{u}a/../. | *:a/p:*/Q{u}*',
  'p:f("a""b", ?)[1]/b, (1, 2.0, 3e0), (), (a), (a)[1], a/(b), a/$v[1], "a"[1], ..[1]',
  '$f(1)(2)[3], $m?a?1?*?(1), a[?b], $a[1]?b',
  '-+1 to 2 || a != b and a is b or a << b intersect c and 1 idiv 2 - 3 * 4 ge 5',
  'a ! b ! 1 => f(2) => $g()',
  'if (1) then 2 else for $a in 1, $b in 2 return let $c := 3 return every $d in 4 satisfies 5',
  'map { 1: [2, 3], "a": array { 4 } }, array { }, f#1, function($a as xs:int, $b) as node()* { }',
  'text()/comment()/processing-instruction(a)/element(*)/attribute(a, t)/document-node(element(a))',
  '1 cast as xs:int? castable as xs:int treat as item()+ instance of empty-sequence()',
  '1 instance of function(map(xs:int, array(item()))) as (function(*))',
  '$f(1), (1, 2)[3], $a?b[1], . instance of map(*)',
  '1 +',
];

const SELECTORS = [
  ...['node()', '*', 'p:*', 'text()', 'element()', 'element(a)', 'attribute()', 'document-node()']
    .concat('processing-instruction(a)', 'a', '*:a', 'a[b]', 'a[@b]', 'a[@b][@c]', '*[self::a]')
    .concat('a[@b or @c]', '*[parent::a]', 'a[f()]', 'a/b', 'a or self::b', 'a and self::b')
    .concat('text() or self::a', '* and self::a')
    .map((rest) => `self::${rest}`),
  '@a = 1',
  'not(self::a)',
  'a | b',
  'ancestor::a',
];

function outline(node) {
  if (node.nodeType !== 1) return node.data;
  const attributes = Array.from(node.attributes, ({ name, value }) => `${name}=${value}`);
  return [node.namespaceURI, node.nodeName, attributes, Array.from(node.childNodes, outline)];
}

export function cases(test, api, { parse }) {
  const doc = parse('<a b="1">t<![CDATA[c]]><!--c--><?p?></a>');
  const tree = (text) => api.parseScript(text, { annotateAst: false }, doc);
  for (const text of EXPRESSIONS) test(`tree of ${text}`, () => outline(tree(text)));
  test('a tree is an expression', () => api.evaluateXPathToString(tree('a/@b + 1'), doc));

  for (const text of SELECTORS.filter((each) => !each.includes('f('))) {
    test(`bucket of ${text}`, () => api.getBucketForSelector(text));
  }
  api.registerCustomXPathFunction('syntax:f', [], 'xs:boolean', () => true);
  const known = SELECTORS.map((text) => text.replace('f()', 'syntax:f()'));
  for (const text of known) {
    test(`specificity of ${text}`, () => known.map((other) => api.compareSpecificity(text, other)));
  }
  const root = doc.documentElement;
  const nodes = [doc, root, root.attributes[0], ...root.childNodes];
  test('buckets of nodes', () => nodes.map(api.getBucketsForNode));
}
