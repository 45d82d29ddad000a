/** What every failure gives. An unknown place is an empty string or zero. */
export interface XdmError extends Error {
  /** The W3C code, such as `XPST0003`. */
  code: string;
  /** The cause alone; `message` has the code and the place as well. */
  description: string;
  uri: string;
  line: number;
  column: number;
  /** The stylesheet element, such as `xsl:value-of`. */
  instruction: string;
  /** The XPath expression, and the offset in it. */
  expression: string;
  offset: number;
}

/** Bounds on runaway input. See docs/limits.md. */
export interface Limits {
  maxEntityExpansion?: number;
  maxDocumentDepth?: number;
  maxExpressionDepth?: number;
  maxRecursionDepth?: number;
  maxTailCalls?: number;
  maxOutputSize?: number;
}

/**
 * Gives the members of a collection, or a promise of them; or nothing, to have it found as usual. A
 * `URL` is loaded, and any other member is an item. The default collection has no `uri`.
 */
export type CollectionFinder = (uri?: string) => unknown;
