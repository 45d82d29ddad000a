// fontoxpath can compile some expressions to JavaScript, and its callers evaluate those that it
// rejects. Understudy generates no code, so it rejects all of them.
import type { IDomFacade, Node } from '../dom.js';
import type { EvaluableExpression } from './expressions.js';
import type { IReturnTypes, Options, ReturnType } from './options.js';

const REASON = 'xslt-understudy does not compile XPath to JavaScript; use evaluateXPath.';

export interface IAstAccepted {
  code: string;
  isAstAccepted: true;
}

export interface IAstRejected {
  isAstAccepted: false;
  reason: string;
}

export type JavaScriptCompiledXPathResult = IAstAccepted | IAstRejected;

export type CompiledXPathFunction<
  TNode extends Node = Node,
  TReturnType extends ReturnType = ReturnType.ANY,
> = () => (...args: unknown[]) => IReturnTypes<TNode>[TReturnType];

export function compileXPathToJavaScript(
  _selector: EvaluableExpression,
  _returnType?: ReturnType,
  _options?: Options | null,
): JavaScriptCompiledXPathResult {
  return { isAstAccepted: false, reason: REASON };
}

export function executeJavaScriptCompiledXPath<TNode extends Node, TReturnType extends ReturnType>(
  _compiled: CompiledXPathFunction<TNode, TReturnType>,
  _contextItem?: unknown,
  _domFacade?: IDomFacade | null,
  _options?: Options | null,
): IReturnTypes<TNode>[TReturnType] {
  throw new Error(REASON);
}
