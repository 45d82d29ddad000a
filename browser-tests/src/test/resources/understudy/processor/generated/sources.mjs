// Source documents, over the few names and values that the expressions ask for.
import { chance, maybe, pick, several, word } from './random.mjs';
import { element, STYLES, XHTML } from './trees.mjs';

export const text = () =>
  pick(
    () => word('1 2 3 10 -4 0 2.5 007 1e3 .5 0.1 1234567.891'),
    () => word('a b A B x1 é Z _ 𝒳 a-b'),
    () => pick(' ', '\n  ', ' a  b ', 'a\tb', 'x\n', '\u00a0', 'a\rb'),
    () => pick('<b>', 'a&b', '"q\'', ']]>', '?>', '--', '&amp;', 'a b/é?x=1'),
  );

export const declarations = (probability) => ({
  'xmlns:q': maybe(probability, 'urn:q', 'urn:p'),
  xmlns: maybe(probability, 'urn:p', 'urn:d', '', XHTML),
  'xmlns:p': maybe(probability / 2, 'urn:p', 'urn:other'),
});

const attributes = () => ({
  k: maybe(0.5, text),
  id: maybe(0.2, 'a', 'b', 'x1'),
  n: maybe(0.4, () => word('1 2 3 10 -1 2.5 x')),
  'p:k': maybe(0.1, text),
  'xml:id': maybe(0.04, 'a', 'b'),
  'xml:lang': maybe(0.08, 'en', 'EN-us', 'de', ''),
  'xml:space': maybe(0.04, 'preserve', 'default'),
});

function node(depth) {
  if (chance(0.35)) return text();
  if (chance(0.15)) return element(word('#comment #pi #cdata'), {}, word('c 1 <x>'));
  const name = chance(0.9) ? word('a a b b c p:a p:b') : word('template br script A');
  const children = depth > 0 ? several(4, () => node(depth - 1)) : maybe(0.7, text);
  const made = element(name, { ...declarations(0.06), ...attributes() }, children);
  return { ...made, style: maybe(0.1, ...STYLES.slice(1)) };
}

export function source() {
  const children = [node(2), node(1), several(3, () => node(2))];
  return element('r', { ...declarations(0.1), 'xmlns:p': 'urn:p', ...attributes() }, children);
}
