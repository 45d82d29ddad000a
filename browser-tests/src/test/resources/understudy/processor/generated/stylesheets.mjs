// Whole stylesheets: right ones, to which mistakes.mjs may then do harm.
import { expressions } from './expressions.mjs';
import { attribute, binding, body, literal } from './instructions.mjs';
import { chance, maybe, pick, several, word } from './random.mjs';
import { element, XHTML, XSLT, xsl } from './trees.mjs';

const MODES = ['', 'm', 'p:m'];
const TEMPLATES = ['t', 'p:u'];
const XHTML_DTD = 'http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd';
const leaf = (variables) => ({ variables, depth: 1, templates: [], modes: [] });

const namespaces = () => ({
  'xmlns:xsl': XSLT,
  'xmlns:p': 'urn:p',
  'xmlns:q': 'urn:q',
  'xmlns:exsl': 'http://exslt.org/common',
  xmlns: maybe(0.12, XHTML, 'urn:d'),
});

const output = () =>
  xsl('output', {
    method: maybe(0.7, 'xml', 'xml', 'html', 'html', 'text', 'xhtml'),
    indent: maybe(0.5, 'yes', 'no'),
    encoding: maybe(0.25, 'UTF-8', 'utf-8', 'ISO-8859-1', 'US-ASCII', 'UTF-16', 'Shift_JIS', 'x'),
    version: maybe(0.15, '1.0', '1.1', '4.0', '4.01', '5', '5.0'),
    'doctype-public': maybe(
      0.1,
      '-//W3C//DTD HTML 4.01//EN',
      '-//W3C//DTD XHTML 1.0 Strict//EN',
      '',
    ),
    'doctype-system': maybe(0.12, 'about:legacy-compat', 'a.dtd', XHTML_DTD, ''),
    'omit-xml-declaration': maybe(0.2, 'yes', 'no'),
    standalone: maybe(0.08, 'yes', 'no'),
    'cdata-section-elements': maybe(0.15, 'a b', 'div p span', 'script style', 'p:x x out'),
    'media-type': maybe(0.05, 'text/html', 'text/plain', 'image/svg+xml'),
  });

const decimalFormat = (name) =>
  xsl('decimal-format', {
    name,
    ...maybe(0.5, { 'decimal-separator': ',', 'grouping-separator': '.' }),
    'minus-sign': maybe(0.2, '~', '−'),
    NaN: maybe(0.3, 'none', ''),
    infinity: maybe(0.2, '∞'),
    percent: maybe(0.1, 'x'),
    'per-mille': maybe(0.05, 'E'),
    digit: maybe(0.05, 'x'),
    'zero-digit': maybe(0.05, 'a', '٠'),
    'pattern-separator': maybe(0.05, '-'),
  });

function settings() {
  const { pattern, any } = expressions({});
  const key = (name) =>
    xsl('key', {
      name,
      match: pick('*', 'a|b', pattern),
      use: pick('@n', '@k', 'name()', () => any(1)),
    });
  const set = (name, used) =>
    xsl(
      'attribute-set',
      { name, 'use-attribute-sets': used },
      several(2, () => attribute(leaf(maybe(0.1, { x: 'string' }, { v0: 'string' }) ?? {}))),
    );
  const space = (kind) => xsl(kind, { elements: pick('*', 'a', 'a b r', 'p:*', 'p:a *') });
  const prefix = () => word('p q #default xsl');
  return [
    maybe(0.6, output),
    maybe(0.05, output),
    maybe(0.4, () => key('k')),
    maybe(0.1, () => key(word('k p:k'))),
    maybe(0.3, () => set('s', maybe(0.3, 't'))),
    maybe(0.2, () => set(word('s t t'))),
    maybe(0.15, () => space('strip-space')),
    maybe(0.06, () => space('preserve-space')),
    maybe(0.1, decimalFormat),
    maybe(0.06, () =>
      xsl('namespace-alias', {
        'stylesheet-prefix': word('p q #default'),
        'result-prefix': prefix(),
      }),
    ),
    maybe(0.08, () => element('p:data', { k: '1' }, ' ', element('a', {}, 'x'))),
  ];
}

function template(attributes, outer) {
  const scope = { ...outer, variables: { ...outer.variables } };
  const parameters = ['x', 'y'].map((name) =>
    maybe(0.3, () => binding('param', name, leaf(scope.variables), scope.variables)),
  );
  return xsl('template', attributes, parameters, body(scope));
}

/** A rule calls only what comes later in MODES and TEMPLATES, so that every run ends. */
function rule(variables) {
  const mode = pick('', ...MODES);
  const modes = MODES.slice(MODES.indexOf(mode) + 1);
  const attributes = {
    match: pick('*', expressions({}).pattern, expressions({}).pattern),
    mode: mode || undefined,
    priority: maybe(0.2, '1', '0', '-1', '0.5', '-0.25'),
  };
  return template(attributes, { variables, depth: 2, templates: TEMPLATES, modes, mode });
}

function page(scope) {
  const head = element(
    'head',
    {},
    several(2, () => literal({ ...scope, depth: 1 }, word('title meta style script'))),
  );
  return pick(
    () => body(scope),
    () => element('out', {}, body(scope)),
    () => element('out', {}, body(scope)),
    () => element('html', {}, maybe(0.7, head), element('body', {}, body(scope))),
  );
}

const module = (...children) =>
  xsl(
    chance(0.95) ? 'stylesheet' : 'transform',
    {
      version: chance(0.9) ? '1.0' : word('1.1 2.0 3.0 1'),
      ...namespaces(),
      'exclude-result-prefixes': maybe(0.7, 'p q exsl', 'p q exsl', 'exsl', 'q #default'),
      'extension-element-prefixes': maybe(0.08, 'exsl', 'exsl', 'q'),
    },
    ...children,
  );

export function stylesheet() {
  if (chance(0.03)) {
    const root = literal({ ...leaf({}), depth: 3 }, word('html out'));
    return element(
      root.name,
      { 'xsl:version': '1.0', ...namespaces(), ...root.attributes },
      root.children,
    );
  }
  const variables = {};
  const globals = ['g', 'h', 'p:g'].map((name) =>
    maybe(0.25, () => binding(word('variable param'), name, leaf({ ...variables }), variables)),
  );
  const scope = { variables, depth: 3, templates: TEMPLATES, modes: MODES.slice(1), mode: '' };
  const other = (kind) =>
    xsl(kind, {
      href: module(
        settings(),
        several(2, () => rule(variables)),
      ),
    });
  return module(
    maybe(0.1, () => other('import')),
    maybe(0.06, () => other('import')),
    settings(),
    decimalFormat('f'),
    globals,
    maybe(0.05, () => other('include')),
    maybe(0.9, () => xsl('template', { match: '/' }, page(scope))),
    several(3, () => rule(variables)),
    TEMPLATES.map((name, i) =>
      template({ name }, { ...leaf(variables), templates: TEMPLATES.slice(i + 1) }),
    ),
  );
}
