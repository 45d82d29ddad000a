// Checks the options of a call, and puts them in the one form that the engine reads.
import { isNode } from '../xslt-processor.js';
import { SYNONYMS } from './names.js';
import type { Loader, LoadOptions, TransformOptions } from './options.js';
import type { Platform } from './platform.js';

const DESTINATIONS = ['serialized', 'document', 'fragment', 'raw', 'application'];
export const BODY_DESTINATIONS = ['appendToBody', 'prependToBody', 'replaceBody'];
export const XSLT_VERSIONS = ['1.0', '3.0'];
const LOCATIONS = [
  'stylesheetLocation',
  'stylesheetBaseUri',
  'sourceLocation',
  'sourceBaseUri',
  'baseOutputUri',
];

const CALLBACKS = ['loader', 'collectionFinder', 'deliverMessage', 'deliverResultDocument'];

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
  checkDestination(given.destination ?? 'serialized', BODY_DESTINATIONS);
  checkStart(given);
  refuseSef(options);
  const version = given.xsltVersion;
  if (version != null && !XSLT_VERSIONS.includes(version))
    refuse(`the xsltVersion must be the string '1.0' or '3.0', not ${JSON.stringify(version)}`);
  for (const name of CALLBACKS) {
    if (options[name] != null && typeof options[name] !== 'function')
      refuse(`the ${name} must be a function`);
  }
  if (given.documentPool || given.textResourcePool) options.loader = behindPools(given);
  options.stylesheetParams = dictionary(given.stylesheetParams, (value) => value);
  for (const name of ['packages', 'catalogs'] as const) {
    if (!Array.isArray(given[name] ?? [])) refuse(`${name} must be an array of locations`);
    options[name] = given[name]?.map((location) => platform.toUrl(location));
  }
  options.functionParams = given.functionParams && Array.from(given.functionParams, orEmpty);
  for (const name of ['templateParams', 'tunnelParams'] as const) {
    options[name] = given[name] && dictionary(given[name], orEmpty);
  }
  options.staticParams = dictionary(given.staticParams, (value) => value);
  options.outputProperties = dictionary(given.outputProperties, (value) =>
    value === true ? 'yes' : value === false ? 'no' : value,
  );
  return options;
}

export function checkDestination(destination: string, others: string[]): void {
  const known = [...DESTINATIONS, ...others];
  if (!known.includes(destination))
    refuse(`the destination '${destination}' is not one of ${known.join(', ')}`);
}

function checkStart(given: TransformOptions): void {
  const { initialFunction, functionParams, sourceType } = given;
  if (functionParams != null && !Array.isArray(functionParams))
    refuse('functionParams must be an array');
  if (functionParams?.length && initialFunction == null)
    refuse('functionParams needs an initialFunction');
  if (initialFunction != null && (given.initialTemplate ?? given.initialMode) != null)
    refuse('give only one of initialFunction, initialTemplate, initialMode');
  if (sourceType != null && !['xml', 'json'].includes(sourceType))
    refuse(`the sourceType must be 'xml' or 'json', not '${sourceType}'`);
}

function refuseSef(options: Record<string, unknown>): void {
  const { stylesheetInternal, stylesheetLocation, stylesheetText } = options;
  const isSef =
    stylesheetInternal != null ||
    `${stylesheetLocation}`.endsWith('.sef.json') ||
    (typeof stylesheetText === 'string' && stylesheetText.startsWith('{'));
  if (isSef) refuse("SaxonJS's compiled SEF stylesheets cannot be run; give the XSLT source");
}

function behindPools({ documentPool, textResourcePool, loader }: LoadOptions): Loader {
  return (uri, request) => {
    const pool = (request.purpose === 'text' ? textResourcePool : documentPool) ?? {};
    return Object.hasOwn(pool, uri) ? pool[uri] : loader?.(uri, request);
  };
}

/** An argument that is null is the empty sequence. */
const orEmpty = (value: unknown) => value ?? [];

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
