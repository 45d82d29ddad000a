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
export type { EvaluableExpression } from './expressions.js';
export * from './extend.js';
export * from './generated.js';
export type {
  FunctionNameResolver,
  IReturnTypes,
  LexicalQualifiedName,
  Logger,
  NamespaceResolver,
  Options,
  ResolvedQualifiedName,
  XMLSerializer,
} from './options.js';
export { Language, ReturnType } from './options.js';
export { type Profiler, profiler, type XPathPerformanceMeasurement } from './profiler.js';
export * from './syntax.js';
export * from './xquery.js';
