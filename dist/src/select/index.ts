export * from './declare.js';
export type { Disposer } from './disposer.js';
export { defineFunctionLibraryElement, loadFunctionLibrary } from './libraries.js';
export {
  asBoolean,
  asNumber,
  asString,
  parseXML,
  select,
  selectAll,
  selectAsync,
  set,
  setExpressionValue,
  toXML,
} from './query.js';
export { addRequestHandler } from './requests.js';
export type {
  AddedFunction,
  FunctionTable,
  NumberFormat,
  RequestHandler,
  Scope,
  SelectOptions,
} from './types.js';
