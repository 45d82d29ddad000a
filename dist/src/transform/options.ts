import type { CollectionFinder, Limits } from '../types.js';

/** A URL; in Node also a path, and in a browser also a relative address. */
export type Location = string | URL;

export interface LoadRequest {
  purpose: 'module' | 'document' | 'text' | 'dtd' | 'entity' | 'catalog';
  /** The reference as it was written, and its base, where those are known. */
  href: string;
  baseUri: string;
}

/** A file's content; or nothing, to have it loaded as usual. */
export type Loaded = string | ArrayBuffer | ArrayBufferView | Node | null | undefined;

export type Loader = (uri: string, request: LoadRequest) => Loaded | PromiseLike<Loaded>;

export interface LoadOptions {
  loader?: Loader;
  /** Files that are there already, by absolute address. They come before the loader. */
  documentPool?: Record<string, Node | string>;
  textResourcePool?: Record<string, string>;
  collectionFinder?: CollectionFinder;
  /** OASIS XML catalogs, which are searched in this order. */
  catalogs?: Location[];
  /** In Node, lets `http:` and `https:` URLs be fetched. */
  allowNetwork?: boolean;
  /** In Node, lets a source reach files outside its own folder tree. */
  allowExternalFiles?: boolean;
  limits?: Limits;
}

export interface CompileOptions extends LoadOptions {
  stylesheetLocation?: Location;
  /** Text, or the bytes of a file. */
  stylesheetText?: string | Uint8Array;
  stylesheetNode?: Node;
  /** What the references in a text or a node are relative to. */
  stylesheetBaseUri?: Location;
  /** SaxonJS's names for `stylesheetLocation` and `stylesheetBaseUri`. */
  stylesheetFileName?: string;
  stylesheetBaseURI?: Location;
  /** The processor. The default follows the stylesheet's version: 2.0 and later run as 3.0. */
  xsltVersion?: '1.0' | '3.0';
  /** XSLT 3.0: values for the static parameters, as in `stylesheetParams`. */
  staticParams?: Record<string, unknown>;
  /** XSLT 3.0: the library packages that `xsl:use-package` can choose from. */
  packages?: Location[];
  /** XSLT 3.0: whether `xsl:assert` is checked. */
  enableAssertions?: boolean;
}

export type Destination = keyof Values;

/** What a result is, by its destination. */
interface Values {
  serialized: string;
  document: Document;
  fragment: DocumentFragment;
  /** The items as they are: `null` for none, the item for one, and an array for more. */
  raw: unknown;
  /** A tree, or the items if the stylesheet builds none. */
  application: unknown;
  appendToBody: null;
  prependToBody: null;
  replaceBody: null;
}

export interface SourceOptions {
  sourceLocation?: Location;
  sourceText?: string | Uint8Array;
  sourceNode?: Node;
  sourceBaseUri?: Location;
  /** The default is `'xml'`, but for a location that ends in `.json`. */
  sourceType?: 'xml' | 'json';
}

/** What is to become of one result document. */
export interface ResultHandler {
  /** The default is that of the principal result. */
  destination?: Exclude<Destination, `${string}Body`>;
  /** Takes the result, which is then not among the `resultDocuments`. */
  save?(uri: URL | string, content: unknown, encoding: string): void;
}

export interface RunOptions<D extends Destination = Destination>
  extends LoadOptions,
    SourceOptions {
  /** By `local`, `{uri}local` or `Q{uri}local`. Numbers, booleans and nodes keep their types. */
  stylesheetParams?: Record<string, unknown>;
  initialTemplate?: string;
  initialMode?: string;
  /** XSLT 3.0: a public function to call, with one member of `functionParams` for each argument. */
  initialFunction?: string;
  functionParams?: unknown[];
  /** XSLT 3.0: parameters of the first template, as in `stylesheetParams`. */
  templateParams?: Record<string, unknown>;
  tunnelParams?: Record<string, unknown>;
  /** XSLT 3.0: what templates are applied to, in place of the source. */
  initialSelection?: unknown;
  /** XSLT 3.0: the context item of global variables, in place of the source. */
  globalContextItem?: unknown;
  /** Overrides `xsl:output`, by the names of its attributes. */
  outputProperties?: Record<string, string | number | boolean | undefined>;
  /** What the addresses of result documents are relative to. */
  baseOutputUri?: Location;
  /** The default is `'serialized'`. */
  destination?: D;
  /** The DOM to make nodes in. */
  ownerDocument?: Document;
  /** XSLT 3.0: takes each `xsl:message` as a node. */
  deliverMessage?(message: Node): void;
  /** Asked for each result document. An address that is not absolute comes as a string. */
  deliverResultDocument?(uri: URL | string): ResultHandler | null | undefined;
  /** SaxonJS's names for `sourceLocation`, `sourceBaseUri`, `baseOutputUri` and `ownerDocument`. */
  sourceFileName?: string;
  sourceBaseURI?: Location;
  baseOutputURI?: Location;
  masterDocument?: Document;
}

export type TransformOptions<D extends Destination = Destination> = CompileOptions & RunOptions<D>;

export interface QueryOptions
  extends LoadOptions,
    SourceOptions,
    Pick<RunOptions, 'outputProperties'> {
  /** Where the query is. Beside `queryText`, it is only what references are relative to. */
  queryLocation?: Location;
  queryText?: string;
  /** Values for external variables. Each is converted from text to the type that is declared. */
  variables?: Record<string, string | number | boolean>;
}

export interface TransformResult<D extends Destination = 'serialized'> {
  principalResult: Values[D];
  /** By address. */
  resultDocuments: Record<string, Values[D]>;
  /** The text of each `xsl:message`, and warnings. */
  messages: string[];
}

/** A compiled stylesheet. It keeps nothing from one transform to the next. */
export interface Stylesheet {
  transform<D extends Destination = 'serialized'>(
    options?: RunOptions<D>,
  ): Promise<TransformResult<D>>;
  transformSync<D extends Destination = 'serialized'>(options?: RunOptions<D>): TransformResult<D>;
}
