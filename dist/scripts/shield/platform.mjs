// The names that the platform has: the language's from Node, and the DOM's from TypeScript's library.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';

const dom = readFileSync(
  createRequire(import.meta.url).resolve('typescript/lib/lib.dom.d.ts'),
  'utf8',
);
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

/** The members that an interface declares, with those of the interfaces that it extends. */
function membersOf(type, pattern) {
  const [, parents = '', body] = new RegExp(
    `^interface ${type}(?: extends (.*))? \\{$([^]*?)^\\}`,
    'm',
  ).exec(dom);
  const inherited = (parents.match(/\w+/g) ?? []).flatMap((parent) => membersOf(parent, pattern));
  return [...matches(body, pattern), ...inherited];
}

const ofNodes = (pattern) =>
  ['Document', 'Element', 'CharacterData'].flatMap((type) => membersOf(type, pattern));
const without = (names, ...others) => new Set(names.filter((name) => !others.includes(name)));

export const language = runInNewContext('globalThis');

/** Classes, and namespaces such as `Math`. Whether the page has an `XSLTProcessor` is what we ask. */
export const TYPES = without(
  [...Object.getOwnPropertyNames(language), ...matches(dom, /^declare var (\w+)/gm), 'Intl'].filter(
    (name) => /^[A-Z]/.test(name),
  ),
  'XSLTProcessor',
  'NaN',
  'Infinity',
);

export const LANGUAGE_FUNCTIONS = new Set(
  Object.getOwnPropertyNames(language).filter(
    (name) => /^[a-z]/.test(name) && typeof language[name] === 'function',
  ),
);

export const WINDOW_FUNCTIONS = new Set(matches(dom, /^declare function (\w+)/gm));

/** Those that a script can replace. */
export const WINDOW_PROPERTIES = without(
  [...matches(dom, /^declare var ([a-z]\w*)/gm), 'trustedTypes'],
  'window',
  'document',
  'location',
  'top',
  'console',
);

export const methodsOf = (type) =>
  Object.entries(Object.getOwnPropertyDescriptors(language[type].prototype))
    .filter(([name, { value }]) => typeof value === 'function' && name !== 'constructor')
    .map(([name]) => name);

/** The built-in types whose values come from literals or from elsewhere, and not from our `new`. */
export const VALUE_TYPES = ['String', 'Array', 'Number', 'RegExp', 'Function', 'Promise', 'Date'];

export const COLLECTIONS = ['Map', 'Set', 'WeakMap', 'WeakSet'];

const STRING_ONLY =
  'charAt charCodeAt codePointAt endsWith matchAll padEnd padStart repeat replaceAll split startsWith substring toLowerCase toUpperCase trim trimEnd trimStart';

/** The methods that only one type has, each with that type. All typed arrays share theirs. */
export const SOLE_RECEIVERS = new Map([
  ...STRING_ONLY.split(' ').map((name) => [name, 'String']),
  ['subarray', 'Int8Array'],
  ['test', 'RegExp'],
]);

/** Methods in the engine's loops that several types have: the usual type, and the test for it. */
export const USUAL_RECEIVERS = {
  includes: ['String', "typeof receiver === 'string'"],
  indexOf: ['String', "typeof receiver === 'string'"],
  pop: ['Array', 'shield_Array_isArray(receiver)'],
  push: ['Array', 'shield_Array_isArray(receiver)'],
};

// The members that are left out below are used for each node of a transform, and are older than any
// page. Every library relies on them, so a page can wrap them, but not give them another meaning.

export const NODE_METHODS = without(
  ofNodes(/^ {4}(\w+)[(<]/gm),
  ...'appendChild appendData createElement createElementNS createTextNode getAttribute getAttributeNS getAttributeNodeNS hasAttributes hasChildNodes setAttribute setAttributeNS'.split(
    ' ',
  ),
);

export const NODE_PROPERTIES = without(
  ofNodes(/^ {4}(?:readonly |get )?(\w+)(?::|\(\):.*\n {4}set)/gm),
  ...'data length firstChild firstElementChild lastChild localName namespaceURI nextElementSibling nextSibling nodeName nodeType nodeValue ownerDocument parentNode previousSibling textContent'.split(
    ' ',
  ),
);
