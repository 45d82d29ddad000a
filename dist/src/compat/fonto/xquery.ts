import type { IDocumentWriter, IDomFacade, INodesFactory, Node } from '../dom.js';
import { type EvaluableExpression, textOf } from './expressions.js';
import {
  type IReturnTypes,
  Language,
  type Options,
  ReturnType,
  type Untyped,
  type Variables,
} from './options.js';
import { java, Request, runUpdating } from './request.js';

export type UpdatingOptions = Options & { returnType?: ReturnType };

/** Makes a library module available to imports, and returns its namespace. */
export function registerXQueryModule(
  text: string,
  _options?: { debug?: boolean; language?: Language },
): string {
  return java.registerModule(textOf(text));
}

/** Throws the first static error in the registered modules, which an import would otherwise meet. */
export function finalizeModuleRegistration(): void {
  java.checkModules(new Request(null, null, null, { language: Language.XQUERY_3_1_LANGUAGE }));
}

type Arguments = [
  query: EvaluableExpression,
  contextItem?: unknown,
  domFacade?: IDomFacade | null,
  variables?: Variables | null,
  options?: UpdatingOptions | null,
];

function evaluate(
  [query, contextItem, domFacade, variables, options]: Arguments,
  simpleType: ReturnType,
) {
  const language = Language.XQUERY_UPDATE_3_1_LANGUAGE;
  const request = new Request(contextItem, domFacade, variables, { ...options, language });
  return runUpdating(query, request, options?.returnType, simpleType);
}

/** Evaluates a query and gives its updates, without applying them. */
export function evaluateUpdatingExpressionSync<
  TNode extends Node,
  TReturnType extends ReturnType = ReturnType.ANY,
>(...args: Arguments): { pendingUpdateList: object[]; xdmValue: IReturnTypes<TNode>[TReturnType] } {
  return evaluate(args, ReturnType.ANY);
}

/** As `evaluateUpdatingExpressionSync`, but a query that cannot update gives an array of all items. */
export async function evaluateUpdatingExpression(
  ...args: Arguments
): Promise<{ pendingUpdateList: object[]; xdmValue: Untyped }> {
  return evaluate(args, ReturnType.ALL_RESULTS);
}

/** Applies all of the updates, or throws before it applies any. */
export function executePendingUpdateList(
  pendingUpdateList: object[],
  domFacade?: IDomFacade | null,
  nodesFactory?: INodesFactory | null,
  documentWriter?: IDocumentWriter | null,
): void {
  if (!Array.isArray(pendingUpdateList)) throw new TypeError('The updates must be an array.');
  const first = pendingUpdateList[0] as { target?: Node } | undefined;
  const options = {
    nodesFactory: nodesFactory ?? undefined,
    documentWriter: documentWriter ?? undefined,
  };
  java.applyUpdates(pendingUpdateList, new Request(first?.target, domFacade, null, options));
}
