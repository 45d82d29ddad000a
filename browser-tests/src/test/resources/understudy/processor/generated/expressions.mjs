// XPath expressions and patterns. `variables` maps the names in scope to their types.
import { chance, maybe, pick, several, word } from './random.mjs';

const AXES =
  'child attribute self namespace descendant descendant-or-self following-sibling following parent ancestor ancestor-or-self preceding-sibling preceding';
const NAMES = 'a a b b c r * * * p:a p:*';
const KINDS = "node() text() comment() processing-instruction() processing-instruction('pi')";
const STRINGS = ['', ' ', 'a', 'b', 'A', 'abc', ' a  b ', '1', '-2.50', ' 3 ', '1e2', 'é𝒳z', '<&'];
const NUMBERS = '0 1 1 2 2 3 10 0.5 1.5 2.5 .1 1. 27 1234.567 0.000001 1000000 12345678901 1e3';
const FEATURES =
  'xsl:if xsl:template xsl:variable xsl:sort xsl:number xsl:output xsl:nope count key document nope p:f exsl:node-set xsl:version xsl:vendor xsl:vendor-url';

/** A picture of format-number, or a jumble of its signs. */
const picture = () =>
  pick(
    () => word('0 # 0.00 #,##0.00 #.## 000 0% #.#‰ $#,###;(#) #,## .0 0.0# #.##0,00 -0;0-'),
    () => several(6, () => word('0 0 # # . , ; % - x ‰ E ¤')).join(''),
  );

export function expressions(variables) {
  /** The depth falls with each nesting. Now and then a value is of the wrong type. */
  const typed = (type, leaves, nested) => (depth) => {
    const names = Object.keys(variables).filter((name) => variables[name] === type);
    if (chance(type === 'nodes' ? 0.004 : 0.25) && depth > 0) return any(depth - 1);
    if (names.length > 0 && chance(0.3)) return `$${pick(...names)}`;
    return depth > 0 && chance(0.7) ? pick(...nested(depth - 1)) : pick(...leaves);
  };
  const optional = (depth) => maybe(0.6, () => nodes(depth)) ?? '';

  function predicate(depth) {
    const test = pick('1', '2', 'last()', '@k', 'position() > 1', () => any(depth));
    return `[${test}]`;
  }

  function step(depth) {
    if (chance(0.12)) return word('. ..');
    const test = pick(
      () => word(NAMES),
      () => word(NAMES),
      () => word(`@k @n @* @id @p:k ${KINDS}`),
      () => `${word(AXES)}::${word(`* * node() node() ${NAMES} p ${KINDS}`)}`,
    );
    return test + (chance(0.3) ? several(2, () => predicate(depth)).join('') : '');
  }

  const nodes = typed(
    'nodes',
    ['.', '*', '//*', '//a', '//b', 'node()', '@*', '//@n', '/r/*', '/', '//text()', 'current()'],
    (d) => [
      () => step(d),
      () => `//${step(d)}`,
      () => `${word('* //* //a /r . //@* //node()')}${word('/ / //')}${step(d)}`,
      () => `(${nodes(d)})/${step(d)}`,
      () => `(${nodes(d)})${predicate(d)}`,
      () => `${nodes(d)} | ${nodes(d)}`,
      () =>
        pick(
          () => `key('${word('k k p:k none')}', ${any(d)})`,
          () => `id(${any(d)})`,
          () => `exsl:node-set(${fragment() ?? any(d)})${word(' /* /node() //*')}`,
          () => `document('')${word('/* //xsl:template/@* /*/p:data //text()')}`,
          () => `${word('* //* /r')}/namespace::*`,
        ),
    ],
  );

  const fragment = () => {
    const names = Object.keys(variables).filter((name) => variables[name] === 'fragment');
    return names.length > 0 ? `$${pick(...names)}` : undefined;
  };

  const string = typed('string', [() => `'${pick(...STRINGS)}'`, 'name()', '@k', '.'], (d) => [
    () => `${word('name local-name namespace-uri')}(${optional(d)})`,
    () => `${word('string normalize-space')}(${maybe(0.8, () => any(d)) ?? ''})`,
    () => `concat(${[string(d), any(d), ...several(1, () => any(d))].join(', ')})`,
    () => `${word('substring-before substring-after')}(${string(d)}, ${string(d)})`,
    () => `substring(${[string(d), number(d), ...several(1, () => number(d))].join(', ')})`,
    () => `translate(${string(d)}, ${string(d)}, ${string(d)})`,
    () => `format-number(${number(d)}, '${picture()}'${maybe(0.15, ", 'f'") ?? ''})`,
    () =>
      pick(
        () => `generate-id(${optional(d)})`,
        () => `system-property('${word(FEATURES)}')`,
        () => `unparsed-entity-uri(${string(d)})`,
      ),
  ]);

  const number = typed('number', [() => word(NUMBERS), 'position()', 'last()', '@n'], (d) => [
    () => `${number(d)} ${word('+ - * div mod')} ${number(d)}`,
    () => `(${number(d)} ${word('+ - * div mod')} ${number(d)})`,
    () => `-${number(d)}`,
    () => `${word('count count sum')}(${nodes(d)})`,
    () => `${word('floor ceiling round')}(${number(d)})`,
    () => `${word('number string-length')}(${maybe(0.8, () => any(d)) ?? ''})`,
  ]);

  const boolean = typed('boolean', ['true()', 'false()', '*', '@k', '1'], (d) => [
    () => `${any(d)} ${word('= = != < <= > >=')} ${any(d)}`,
    () => `${nodes(d)} ${word('= != < >=')} ${any(d)}`,
    () => `(${boolean(d)} ${word('and or')} ${boolean(d)})`,
    () => `${word('not boolean')}(${any(d)})`,
    () => `${word('contains starts-with')}(${string(d)}, ${string(d)})`,
    () => `lang('${word('en EN en-US de e')}')`,
    () => `${word('function element')}-available('${word(FEATURES)}')`,
  ]);

  const any = (depth) =>
    maybe(0.15, fragment) ??
    pick(...[nodes, string, number, boolean].map((make) => () => make(depth)));

  function pathPattern() {
    const part = (tests) => word(tests) + (maybe(0.25, () => predicate(1)) ?? '');
    const last = part(`${NAMES} ${NAMES} @k @* @p:k child::a attribute::n ${KINDS}`);
    const start = pick(
      '/',
      '//',
      "id('a')/",
      "key('k', '1')//",
      () => part(NAMES) + word('/ / //'),
    );
    return chance(0.06) ? word("/ id('a') key('k','a')") : (maybe(0.3, start) ?? '') + last;
  }

  const pattern = () => [pathPattern(), ...(maybe(0.25, () => [pathPattern()]) ?? [])].join(' | ');

  return { nodes, string, number, boolean, any, pattern };
}
