// The names of the options, so that one which would have no effect is not passed over in silence.
import type { LoadOptions, QueryOptions, SourceOptions, TransformOptions } from './options.js';

/** Another name for each of some options: SaxonJS's. */
export const SYNONYMS = {
  stylesheetFileName: 'stylesheetLocation',
  stylesheetBaseURI: 'stylesheetBaseUri',
  sourceFileName: 'sourceLocation',
  sourceBaseURI: 'sourceBaseUri',
  baseOutputURI: 'baseOutputUri',
  masterDocument: 'ownerDocument',
} as const;

/** The compiler sees to it that such a table is complete. */
type Names<Options> = Record<keyof Options, true>;

export const LOADING: Names<LoadOptions> = {
  loader: true,
  documentPool: true,
  textResourcePool: true,
  collectionFinder: true,
  catalogs: true,
  allowNetwork: true,
  allowExternalFiles: true,
  limits: true,
};

const SOURCE: Names<SourceOptions> = {
  sourceLocation: true,
  sourceText: true,
  sourceNode: true,
  sourceBaseUri: true,
  sourceType: true,
};

export const OF_TRANSFORMS: Names<Omit<TransformOptions, keyof typeof SYNONYMS>> = {
  ...LOADING,
  ...SOURCE,
  stylesheetLocation: true,
  stylesheetText: true,
  stylesheetNode: true,
  stylesheetBaseUri: true,
  xsltVersion: true,
  staticParams: true,
  packages: true,
  enableAssertions: true,
  stylesheetParams: true,
  initialTemplate: true,
  initialMode: true,
  initialFunction: true,
  functionParams: true,
  templateParams: true,
  tunnelParams: true,
  initialSelection: true,
  globalContextItem: true,
  outputProperties: true,
  baseOutputUri: true,
  destination: true,
  ownerDocument: true,
  deliverMessage: true,
  deliverResultDocument: true,
};

export const OF_QUERIES: Names<QueryOptions> = {
  ...LOADING,
  ...SOURCE,
  queryLocation: true,
  queryText: true,
  variables: true,
  outputProperties: true,
};

const shown = new Set<string>();

/** A warning for each option that is not known. The console gets each one once. */
export function warningsAbout(options: object, known: object): string[] {
  const names = Object.keys(known);
  return Object.entries(options).flatMap(([name, value]) => {
    const meant = Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name as keyof typeof SYNONYMS] : name;
    if (value === undefined || names.includes(meant)) return [];
    const alike = names.find((each) => each.toLowerCase().startsWith(name.toLowerCase()));
    const warning = `the option '${name}' is not known, and has no effect${alike ? `; did you mean ${alike}?` : ''}`;
    if (!shown.has(warning)) console.warn(`xslt-understudy: ${warning}`);
    shown.add(warning);
    return [warning];
  });
}
