import type { Limits } from '../types.js';

/** A URL; in Node also a path, and in a browser also a relative address. */
export type Location = string | URL;

export interface LoadRequest {
  purpose: 'module' | 'document' | 'text' | 'dtd' | 'entity';
  /** The reference as it was written, and its base, where those are known. */
  href: string;
  baseUri: string;
}

/** A file's content; or nothing, to have it loaded as usual. */
export type Loaded = string | ArrayBuffer | ArrayBufferView | Node | null | undefined;

export type Loader = (uri: string, request: LoadRequest) => Loaded | PromiseLike<Loaded>;

export interface LoadOptions {
  loader?: Loader;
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
  /** The processor. The default follows the stylesheet's version: 2.0 and later run as 3.0. */
  xsltVersion?: '1.0' | '3.0';
  /** XSLT 3.0: values for the static parameters, as in `stylesheetParams`. */
  staticParams?: Record<string, unknown>;
  /** XSLT 3.0: the library packages that `xsl:use-package` can choose from. */
  packages?: Location[];
  /** XSLT 3.0: whether `xsl:assert` is checked. */
  enableAssertions?: boolean;
}

export type Destination = 'serialized' | 'document' | 'fragment';

export interface RunOptions<D extends Destination = Destination> extends LoadOptions {
  sourceLocation?: Location;
  sourceText?: string | Uint8Array;
  sourceNode?: Node;
  sourceBaseUri?: Location;
  /** By `local`, `{uri}local` or `Q{uri}local`. Numbers, booleans and nodes keep their types. */
  stylesheetParams?: Record<string, unknown>;
  initialTemplate?: string;
  initialMode?: string;
  /** Overrides `xsl:output`, by the names of its attributes. */
  outputProperties?: Record<string, string | number | boolean | undefined>;
  /** What the addresses of result documents are relative to. */
  baseOutputUri?: Location;
  /** The default is `'serialized'`. */
  destination?: D;
  /** The DOM to make nodes in. */
  ownerDocument?: Document;
}

export type TransformOptions<D extends Destination = Destination> = CompileOptions & RunOptions<D>;

export interface QueryOptions
  extends LoadOptions,
    Pick<RunOptions, `source${'Location' | 'Text' | 'Node' | 'BaseUri'}` | 'outputProperties'> {
  /** Where the query is. Beside `queryText`, it is only what references are relative to. */
  queryLocation?: Location;
  queryText?: string;
  /** Values for external variables. Each is converted from text to the type that is declared. */
  variables?: Record<string, string | number | boolean>;
}

type Value<D extends Destination> = {
  serialized: string;
  document: Document;
  fragment: DocumentFragment;
}[D];

export interface TransformResult<D extends Destination = 'serialized'> {
  principalResult: Value<D>;
  /** By address. */
  resultDocuments: Record<string, Value<D>>;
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
