// The bodies of templates. A scope has the variables, and what may be called without a loop:
// the named templates, the modes, and the mode that may be applied to the children.
import { expressions } from './expressions.mjs';
import { chance, maybe, pick, several, word } from './random.mjs';
import { declarations, text } from './sources.mjs';
import { element, xsl } from './trees.mjs';

const ELEMENTS =
  'div div p span a b x p:x q:y table tr td ul li br img hr input option select pre script style textarea title head body html meta svg template BR Div';
const ATTRIBUTES =
  'k k class id href src name checked selected lang xml:lang p:k q:k charset content';
const NAMESPACES = ['urn:p', 'urn:q', 'urn:new', '', 'http://www.w3.org/1999/xhtml'];

export const sets = () => maybe(0.08, 's', 't', 's t');
const yesOrNo = (probability) => maybe(probability, 'yes', 'no');

function valueTemplate({ variables }) {
  const enclosed = () => `{${expressions(variables).any(1)}}`;
  return pick(text, enclosed, () => `a${enclosed()}${word('{{ }} b {{}}')}`, '');
}

/** A variable or a parameter. Gives its type to `declared`. */
export function binding(kind, name, scope, declared = {}) {
  const type = word('nodes nodes string number boolean fragment fragment');
  const made =
    type === 'fragment'
      ? xsl(kind, { name }, body(scope))
      : xsl(kind, { name, select: expressions(scope.variables)[type](2) });
  declared[name] = kind === 'param' ? 'string' : type;
  return made;
}

export function attribute(scope) {
  const name = pick(
    () => word(ATTRIBUTES),
    () => word(`${ATTRIBUTES} {name(/*)} p:{'k'}`),
  );
  return xsl('attribute', { name, namespace: maybe(0.2, ...NAMESPACES) }, textBody(scope));
}

function textBody(scope) {
  const value = () => xsl('value-of', { select: expressions(scope.variables).any(1) });
  return pick(text, text, value, value, () => body(scope));
}

function sorts({ variables }) {
  const sort = () =>
    xsl('sort', {
      select: maybe(0.8, '@n', '@k', 'name()', () => expressions(variables).any(1)),
      order: maybe(0.4, 'ascending', 'descending', "{'descending'}"),
      'data-type': maybe(0.4, 'text', 'number', "{'number'}"),
      'case-order': maybe(0.1, 'upper-first', 'lower-first'),
      lang: maybe(0.06, 'en', 'sv', 'de-DE'),
    });
  return maybe(0.3, () => [sort(), maybe(0.3, sort)]);
}

function number({ variables }) {
  const { pattern, number: value } = expressions(variables);
  const format = () => several(4, () => word('1 1 01 a A i I . . - ( ) x 0 ١ α 2')).join('');
  return xsl('number', {
    value: maybe(0.4, () => value(1)),
    level: maybe(0.6, 'single', 'multiple', 'any'),
    count: maybe(0.5, '*', pattern),
    from: maybe(0.2, pattern),
    format: maybe(0.6, format, "{'i'}"),
    'grouping-separator': maybe(0.15, ',', ' ', '', '::'),
    'grouping-size': maybe(0.15, '3', '1', '0', '{2}'),
    'letter-value': maybe(0.04, 'alphabetic', 'traditional'),
    lang: maybe(0.03, 'de'),
  });
}

export function literal(scope, name = word(ELEMENTS)) {
  const attributes = several(2, () => [word(ATTRIBUTES), valueTemplate(scope)]);
  return element(
    name,
    {
      ...declarations(0.05),
      ...Object.fromEntries(attributes),
      'xsl:use-attribute-sets': sets(),
      'xsl:exclude-result-prefixes': maybe(0.03, 'p', 'q', '#default'),
      'xml:space': maybe(0.02, 'preserve', 'default'),
    },
    content(scope),
  );
}

const content = (scope) => [maybe(0.25, () => attribute(scope)), body(scope)];

function call(scope) {
  const parameters = () =>
    ['x', 'y'].map((name) => maybe(0.3, () => binding('with-param', name, scope)));
  const apply = (mode, select) =>
    xsl('apply-templates', { select, mode: mode || undefined }, sorts(scope), parameters());
  const { templates, modes, mode } = scope;
  const options = [
    templates.length > 0 &&
      (() => xsl('call-template', { name: pick(...templates) }, parameters())),
    modes.length > 0 && (() => apply(pick(...modes), expressions(scope.variables).nodes(2))),
    mode !== undefined && (() => apply(mode, maybe(0.5, '*', '@*|node()', '*/*', 'a|b', 'text()'))),
    mode !== undefined && (() => (chance(0.3) ? xsl('apply-imports') : apply(mode))),
  ];
  return pick(...options.filter(Boolean), text);
}

function instruction(scope) {
  const { any, boolean, nodes } = expressions(scope.variables);
  const raw = () => ({ 'disable-output-escaping': yesOrNo(0.1) });
  const value = () => xsl('value-of', { select: any(3), ...raw() });
  const when = () => xsl('when', { test: boolean(2) }, body(scope));
  const loop = () =>
    xsl('for-each', { select: nodes(2) }, sorts(scope), body({ ...scope, mode: undefined }));
  const computed = () => ({
    name: pick(() => word(ELEMENTS), '{name(/*)}', "p:{concat('e', position())}"),
    namespace: maybe(0.3, ...NAMESPACES, '{namespace-uri()}'),
    'use-attribute-sets': sets(),
  });
  return pick(
    text,
    value,
    value,
    loop,
    loop,
    () => literal(scope),
    () => literal(scope),
    () => call(scope),
    () => call(scope),
    () => xsl('copy-of', { select: any(2) }),
    () => xsl('copy', { 'use-attribute-sets': sets() }, content(scope)),
    () => xsl('element', computed(), content(scope)),
    () => number(scope),
    () =>
      pick(
        () => xsl('if', { test: boolean(2) }, body(scope)),
        () =>
          xsl(
            'choose',
            {},
            when(),
            several(1, when),
            several(1, () => xsl('otherwise', {}, body(scope))),
          ),
      ),
    () =>
      pick(
        () => xsl('text', raw(), maybe(0.9, text)),
        () => xsl('comment', {}, textBody(scope)),
        () => xsl('processing-instruction', { name: word('pi x {name(/*)}') }, textBody(scope)),
        () => xsl('message', { terminate: maybe(0.2, 'no') }, textBody(scope)),
        () => xsl(word('fallback sequence'), {}, xsl('fallback', {}, body(scope))),
        () => element(word('#comment #pi #cdata'), {}, word('c d')),
      ),
  );
}

export function body(outer) {
  if (outer.depth === 0) return several(1, text);
  const scope = { ...outer, depth: outer.depth - 1, variables: { ...outer.variables } };
  const statement = () => [
    maybe(0.15, () =>
      binding('variable', `v${Object.keys(scope.variables).length}`, scope, scope.variables),
    ),
    instruction(scope),
  ];
  return [statement(), ...several(Math.min(outer.depth, 2), statement)].flat();
}
