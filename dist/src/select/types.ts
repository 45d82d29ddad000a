import type { CollectionFinder } from '../types.js';

// biome-ignore lint/suspicious/noExplicitAny: only the expression knows the type of its value
export type Untyped = any;

/** A function that expressions can call. */
export type AddedFunction =
  | (((...args: Untyped[]) => unknown) & { signature?: string })
  | { signature: string; functionBody: string; type?: string };

/** Functions by name, or tables of them by namespace. */
export type FunctionTable = Record<string, AddedFunction | Record<string, AddedFunction>>;

export interface SelectOptions {
  variables?: Record<string, unknown>;
  /** Namespaces by prefix. The empty prefix sets the default for elements. */
  namespaces?: Record<string, string>;
  functions?: FunctionTable;
  collectionFinder?: CollectionFinder;
}

/** What `trace($value, 'label')` leaves in the global `label`. */
export interface Scope {
  select(xpath: string): Untyped;
  selectAll(xpath: string): Untyped[];
}

export interface NumberFormat {
  decimalSeparator?: string;
  groupingSeparator?: string;
  exponentSeparator?: string;
  minusSign?: string;
  percent?: string;
  perMille?: string;
  nan?: string;
  infinity?: string;
  zeroDigit?: string;
  digit?: string;
  patternSeparator?: string;
}

export interface RequestHandler {
  /** The method is in lower case, and the URI is absolute. */
  canRequest(method: string, uri: string): boolean;
  /** Answers with text, bytes or a document: through the callback, or by returning a promise. */
  request(
    method: string,
    uri: string,
    callback: (content: unknown) => void,
    onerror: (error: unknown) => void,
    body?: unknown,
  ): unknown;
}
