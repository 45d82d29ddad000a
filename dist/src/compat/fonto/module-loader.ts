import type { IDomFacade } from '../dom.js';
import { LoadingRequest, type ResolveContent, type ResolveLocation } from './loading.js';
import {
  Language,
  type Options,
  type ReturnType,
  type Untyped,
  type Variables,
} from './options.js';
import { java, run, runUpdating } from './request.js';
import type { UpdatingOptions } from './xquery.js';

export * as fontoxpath from './index.js';
export { getModules, loadModule, type XQueryModule } from './modules.js';
export type { ResolveContent, ResolveLocation };

/** Runs the query at a location. The arguments after that are those of fontoxpath's function. */
export async function evaluateXPath(
  resolveLocation: ResolveLocation,
  resolveContent: ResolveContent,
  location: string,
  contextNode?: unknown,
  domFacade?: IDomFacade | null,
  variables?: Variables | null,
  returnType?: ReturnType | null,
  options?: Options | null,
): Promise<Untyped> {
  const language = options?.language ?? Language.XQUERY_3_1_LANGUAGE;
  const request = new LoadingRequest(contextNode, domFacade, variables, { ...options, language });
  return run(await request.load(resolveLocation, resolveContent, location), request, returnType);
}

/** Runs the query at a location, applies its updates, and resolves to its value. */
export async function evaluateUpdatingExpression(
  resolveLocation: ResolveLocation,
  resolveContent: ResolveContent,
  location: string,
  contextNode?: unknown,
  domFacade?: IDomFacade | null,
  variables?: Variables | null,
  options?: UpdatingOptions | null,
): Promise<Untyped> {
  const language = Language.XQUERY_UPDATE_3_1_LANGUAGE;
  const request = new LoadingRequest(contextNode, domFacade, variables, { ...options, language });
  const query = await request.load(resolveLocation, resolveContent, location);
  const outcome = runUpdating(query, request, options?.returnType);
  java.applyUpdates(outcome.pendingUpdateList, request);
  return outcome.xdmValue;
}
