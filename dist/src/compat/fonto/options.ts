import type { IDocumentWriter, INodesFactory, Node } from '../dom.js';

export enum Language {
  XPATH_3_1_LANGUAGE = 'XPath3.1',
  XQUERY_3_1_LANGUAGE = 'XQuery3.1',
  XQUERY_UPDATE_3_1_LANGUAGE = 'XQueryUpdate3.1',
}

export enum ReturnType {
  ANY = 0,
  NUMBER = 1,
  STRING = 2,
  BOOLEAN = 3,
  NODES = 7,
  FIRST_NODE = 9,
  STRINGS = 10,
  MAP = 11,
  ARRAY = 12,
  NUMBERS = 13,
  ALL_RESULTS = 14,
  ASYNC_ITERATOR = 99,
}

// biome-ignore lint/suspicious/noExplicitAny: code written for fontoxpath uses its results uncast
export type Untyped = any;

export interface IReturnTypes<T extends Node> {
  [ReturnType.ANY]: Untyped;
  [ReturnType.NUMBER]: number;
  [ReturnType.STRING]: string;
  [ReturnType.BOOLEAN]: boolean;
  [ReturnType.NODES]: T[];
  [ReturnType.FIRST_NODE]: T | null;
  [ReturnType.STRINGS]: string[];
  [ReturnType.MAP]: Record<string, Untyped>;
  [ReturnType.ARRAY]: Untyped[];
  [ReturnType.NUMBERS]: number[];
  [ReturnType.ALL_RESULTS]: Untyped[];
  [ReturnType.ASYNC_ITERATOR]: AsyncIterableIterator<Untyped>;
}

export type Variables = Record<string, Untyped>;
export type LexicalQualifiedName = { localName: string; prefix: string };
export type ResolvedQualifiedName = { localName: string; namespaceURI: string };
export type NamespaceResolver = (prefix: string) => string | null;
export type FunctionNameResolver = (
  name: LexicalQualifiedName,
  arity: number,
) => ResolvedQualifiedName | null;
export type Logger = { trace: (message: string) => void };

export type XMLSerializer = { serializeToString: (root: Node) => string };

export type Options = {
  /** Handed to custom functions. */
  currentContext?: unknown;
  defaultFunctionNamespaceURI?: string;
  documentWriter?: IDocumentWriter;
  functionNameResolver?: FunctionNameResolver;
  language?: Language;
  /** Takes the output of `fn:trace`. The default is the console. */
  logger?: Logger;
  /** Registered modules to import, by the prefix that the expression uses. */
  moduleImports?: Record<string, string>;
  /** The default looks prefixes up at the context node. */
  namespaceResolver?: NamespaceResolver;
  /** The default is the context node's document. */
  nodesFactory?: INodesFactory;
  /** Has no effect: errors always say where they are. */
  debug?: boolean;
  /** Has no effect: the cache cannot change a result. */
  disableCache?: boolean;
  /** Has no effect. */
  logUnannotatedQueries?: boolean;
  /** Has no effect: `fn:serialize` needs no help. */
  xmlSerializer?: unknown;
};
