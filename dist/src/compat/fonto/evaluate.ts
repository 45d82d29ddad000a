import type { IDomFacade, Node } from '../dom.js';
import type { EvaluableExpression } from './expressions.js';
import {
  type IReturnTypes,
  Language,
  type Options,
  ReturnType,
  type Untyped,
  type Variables,
} from './options.js';
import { Request, run } from './request.js';

function evaluate<TNode extends Node, TReturnType extends ReturnType = ReturnType.ANY>(
  expression: EvaluableExpression,
  contextItem?: unknown,
  domFacade?: IDomFacade | null,
  variables?: Variables | null,
  returnType?: TReturnType | null,
  options?: Options | null,
): IReturnTypes<TNode>[TReturnType] {
  return run(expression, new Request(contextItem, domFacade, variables, options), returnType);
}

/** Evaluates an expression, and shapes the result as the return type asks. */
export const evaluateXPath = Object.assign(evaluate, {
  ANY_TYPE: ReturnType.ANY,
  NUMBER_TYPE: ReturnType.NUMBER,
  STRING_TYPE: ReturnType.STRING,
  BOOLEAN_TYPE: ReturnType.BOOLEAN,
  NODES_TYPE: ReturnType.NODES,
  FIRST_NODE_TYPE: ReturnType.FIRST_NODE,
  STRINGS_TYPE: ReturnType.STRINGS,
  MAP_TYPE: ReturnType.MAP,
  ARRAY_TYPE: ReturnType.ARRAY,
  NUMBERS_TYPE: ReturnType.NUMBERS,
  ALL_RESULTS_TYPE: ReturnType.ALL_RESULTS,
  ASYNC_ITERATOR_TYPE: ReturnType.ASYNC_ITERATOR,
  ...Language,
} as const);

export type EvaluateXPath = typeof evaluateXPath;

type Arguments = [
  expression: EvaluableExpression,
  contextItem?: unknown,
  domFacade?: IDomFacade | null,
  variables?: Variables | null,
  options?: Options | null,
];

function returning<T extends ReturnType>(
  type: T,
): (...args: Arguments) => IReturnTypes<Untyped>[T] {
  return (expression, contextItem, domFacade, variables, options) =>
    evaluate(expression, contextItem, domFacade, variables, type, options);
}

export const evaluateXPathToArray = returning(ReturnType.ARRAY);
export const evaluateXPathToAsyncIterator = returning(ReturnType.ASYNC_ITERATOR);
export const evaluateXPathToBoolean = returning(ReturnType.BOOLEAN);
export const evaluateXPathToMap = returning(ReturnType.MAP);
export const evaluateXPathToNumber = returning(ReturnType.NUMBER);
export const evaluateXPathToNumbers = returning(ReturnType.NUMBERS);
export const evaluateXPathToString = returning(ReturnType.STRING);
export const evaluateXPathToStrings = returning(ReturnType.STRINGS);
export const evaluateXPathToFirstNode: <T extends Node>(...args: Arguments) => T | null = returning(
  ReturnType.FIRST_NODE,
);
export const evaluateXPathToNodes: <T extends Node>(...args: Arguments) => T[] = returning(
  ReturnType.NODES,
);

/** Resolves to its argument, as in fontoxpath. An expression is compiled when it is first used. */
export async function precompileXPath(expression: string): Promise<string> {
  return expression;
}
