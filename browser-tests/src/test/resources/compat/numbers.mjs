// How fontoxpath writes numbers, and takes typed values back.
const EXPRESSIONS = [
  '"w" || $n',
  '$n * 2 + 0.5',
  'string-join((round($n div 1.5), -$n, $sizes?width, xs:float($n)) ! string(), " ")',
  '$n instance of xs:double, $n div 0',
  'sum(//@price), number(/r/@price)',
];

export function cases(test, api, { parse }) {
  const doc = parse('<r price="12345678"/>');
  const variables = { n: 1828800, sizes: { width: 2 ** 40 } };
  for (const text of EXPRESSIONS)
    test(text, () => api.evaluateXPathToString(text, doc, null, variables));

  const returning = (name, type, value) => {
    api.registerCustomXPathFunction(`numbers:${name}`, [], type, () => value);
    test(`a function's ${name}`, () => api.evaluateXPathToString(`numbers:${name}() ! string()`));
  };
  const typed = (type, value) => api.createTypedValueFactory(type)(value, api.domFacade);
  returning('double', 'xs:double', 1828800);
  returning('string', 'xs:string', typed('xs:string', 'tea'));
  returning('integers', 'xs:integer*', typed('xs:integer*', [1, 2]));
  returning('nothing', 'xs:string?', typed('xs:string?', null));
  returning('items', 'item()*', typed('xs:integer+', [3, 4]));
}
