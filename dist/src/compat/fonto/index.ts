export type {
  Attr,
  Bucket,
  CDATASection,
  CharacterData,
  Comment,
  Document,
  Element,
  IDocumentWriter,
  IDomFacade,
  INodesFactory,
  ISimpleNodesFactory,
  Node,
  ProcessingInstruction,
  Text,
} from '../dom.js';
export { domFacade } from '../dom.js';
export * from './evaluate.js';
export * from './extend.js';
export type {
  FunctionNameResolver,
  IReturnTypes,
  LexicalQualifiedName,
  Logger,
  NamespaceResolver,
  Options,
  ResolvedQualifiedName,
} from './options.js';
export { Language, ReturnType } from './options.js';
export * from './xquery.js';
