// What careless authors do to a stylesheet.
import { below, maybe, pick, word } from './random.mjs';
import { text } from './sources.mjs';
import { element, elementsOf, xsl } from './trees.mjs';

const ELEMENTS = {
  'apply-imports': {},
  'apply-templates': { select: '@none' },
  attribute: { name: 'k' },
  'attribute-set': { name: 's' },
  'call-template': { name: 'none' },
  choose: {},
  comment: {},
  copy: {},
  'decimal-format': {},
  element: { name: 'e' },
  fallback: {},
  'for-each': { select: '*' },
  function: { name: 'p:f' },
  if: { test: '1' },
  import: { href: 'data:text/xml,' },
  key: { name: 'k', match: 'a', use: '.' },
  message: {},
  'namespace-alias': { 'stylesheet-prefix': 'p', 'result-prefix': 'q' },
  otherwise: {},
  output: { method: 'text' },
  param: { name: 'x' },
  sort: { select: '@n' },
  'strip-space': { elements: '*' },
  stylesheet: { version: '1.0' },
  template: { match: 'a' },
  text: {},
  'value-of': { select: '1' },
  variable: { name: 'g' },
  when: { test: '1' },
  'with-param': { name: 'x' },
};
const ATTRIBUTES =
  'select name match mode test as priority version namespace separator order format terminate use-attribute-sets exclude-result-prefixes extension-element-prefixes disable-output-escaping xsl:version xsl:nope p:k xml:space';
const VALUES = [
  '',
  ' ',
  'yes',
  'YES',
  'true',
  'no',
  '1',
  '1a',
  'a b',
  'none:a',
  'p:a',
  'xml:a',
  'xmlns',
  'xmlns:a',
  ':',
  '#all',
  '*',
  '{',
  '}',
  '{}',
  '$none',
  'none()',
  "'a'",
  'count()',
  'a/',
  '(a)',
  '..',
  'preserve',
  '2.0',
];

const anyXslt = () => {
  const name = pick(...Object.keys(ELEMENTS));
  return xsl(name, ELEMENTS[name], maybe(0.5, text));
};

const insert = ({ children }, node) => children.splice(below(children.length + 1), 0, node);

function changeAttribute({ attributes }, change) {
  const names = Object.keys(attributes).filter(
    (name) => !name.startsWith('xmlns') && typeof attributes[name] === 'string',
  );
  if (names.length === 0) return;
  const name = pick(...names);
  attributes[name] = change(attributes[name]);
  if (attributes[name] === undefined) delete attributes[name];
}

function mistype(value) {
  const characters = [...value];
  characters.splice(below(characters.length + 1), below(2), pick('', ' ', ...'/|()[]$@*:.-'));
  return characters.join('');
}

/** Makes one mistake, in place. */
export function makeMistake(stylesheet) {
  const elements = [...elementsOf(stylesheet)];
  const target = pick(...elements);
  const child = below(target.children.length);
  pick(
    () => changeAttribute(target, () => undefined),
    () => changeAttribute(target, () => pick(...VALUES)),
    () => changeAttribute(target, (value) => pick(` ${value} `, value.toUpperCase())),
    () => changeAttribute(target, mistype),
    () => Object.assign(target.attributes, { [word(ATTRIBUTES)]: pick(...VALUES) }),
    () => insert(target, anyXslt()),
    () => insert(target, pick(text, element('b'), element('p:e'), element('exsl:nope'))),
    () => target.children.splice(child, 1),
    () =>
      target.children.splice(child, 0, ...structuredClone(target.children.slice(child, child + 1))),
    () => target.children.push(...target.children.splice(child, 1)),
  );
}
