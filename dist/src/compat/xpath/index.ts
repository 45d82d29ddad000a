export * from './dom3.js';
export * from './guards.js';
export type {
  XPathEvaluateOptions,
  XPathFunction,
  XPathFunctionBasicResolver,
  XPathFunctionContext,
  XPathFunctionResolver,
  XPathNamespaceBasicResolver,
  XPathNamespaceResolver,
  XPathVariableBasicResolver,
  XPathVariableResolver,
} from './options.js';
export * from './select.js';
export type {
  ScalarValue,
  XNodeSet as XPathNodeSet,
  XPathEvaluationResult,
  XPathValue,
} from './values.js';
export { XBoolean, XNodeSet, XNumber, XString } from './values.js';
