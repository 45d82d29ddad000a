// Checks the options of a call, and puts them in the one form that the engine reads.
import { isNode } from '../xslt-processor.js';
import type { TransformOptions } from './options.js';
import type { Platform } from './platform.js';

const DESTINATIONS = ['serialized', 'document', 'fragment'];
export const XSLT_VERSIONS = ['1.0', '3.0'];
const LOCATIONS = [
  'stylesheetLocation',
  'stylesheetBaseUri',
  'sourceLocation',
  'sourceBaseUri',
  'baseOutputUri',
];

/** SaxonJS's names for the same things. */
const SYNONYMS = {
  stylesheetFileName: 'stylesheetLocation',
  stylesheetBaseURI: 'stylesheetBaseUri',
  sourceFileName: 'sourceLocation',
  sourceBaseURI: 'sourceBaseUri',
  baseOutputURI: 'baseOutputUri',
};

export function refuse(description: string, code = 'FOXT0002'): never {
  const details = { name: 'XdmError', code, description, uri: '', line: 0, column: 0 };
  throw Object.assign(new TypeError(`${code} ${description}`), details, {
    instruction: '',
    expression: '',
    offset: 0,
  });
}

const forms = (role: string) => [`${role}Location`, `${role}Text`, `${role}Node`];

export function has(options: TransformOptions, role: 'stylesheet' | 'source'): boolean {
  return forms(role).some((name) => (options as Record<string, unknown>)[name] != null);
}

export function demand(options: TransformOptions, role: 'stylesheet' | 'source'): void {
  if (!has(options, role)) refuse(`give one of ${forms(role).join(', ')}`);
}

export function normalize(given: TransformOptions, platform: Platform): TransformOptions {
  if (typeof given !== 'object' || given === null) refuse('the options must be an object');
  const options: Record<string, unknown> = { ...given };
  for (const [synonym, name] of Object.entries(SYNONYMS)) options[name] ??= options[synonym];
  for (const name of LOCATIONS) {
    if (options[name] != null) options[name] = platform.toUrl(`${options[name]}`);
  }
  checkInput(options, 'stylesheet');
  checkInput(options, 'source');
  if (!DESTINATIONS.includes(given.destination ?? 'serialized')) {
    refuse(`the destination '${given.destination}' is not one of ${DESTINATIONS.join(', ')}`);
  }
  const version = given.xsltVersion;
  if (version != null && !XSLT_VERSIONS.includes(version))
    refuse(`the xsltVersion must be the string '1.0' or '3.0', not ${JSON.stringify(version)}`);
  if (given.loader != null && typeof given.loader !== 'function')
    refuse('the loader must be a function');
  options.stylesheetParams = dictionary(given.stylesheetParams, (value) => value);
  if (!Array.isArray(given.packages ?? [])) refuse('packages must be an array of locations');
  options.packages = given.packages?.map((location) => platform.toUrl(location));
  options.staticParams = dictionary(given.staticParams, (value) => value);
  options.outputProperties = dictionary(given.outputProperties, (value) =>
    value === true ? 'yes' : value === false ? 'no' : value,
  );
  return options;
}

function checkInput(options: Record<string, unknown>, role: string): void {
  const present = forms(role).filter((name) => options[name] != null);
  if (present.length > 1) refuse(`give only one of ${present.join(', ')}`);
  const text = options[`${role}Text`] ?? '';
  if (typeof text !== 'string' && !ArrayBuffer.isView(text))
    refuse(`${role}Text must be a string or bytes`);
  const node = options[`${role}Node`];
  if (node != null && !isNode(node)) refuse(`${role}Node must be a DOM node`);
}

function dictionary(given: object | undefined, convert: (value: unknown) => unknown): object {
  const entries = given instanceof Map ? [...given] : Object.entries(given ?? {});
  return Object.fromEntries(entries.map(([name, value]) => [name, convert(value)]));
}
