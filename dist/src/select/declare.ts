import { SelectApi } from '#engine';
import { type Disposer, disposer } from './disposer.js';
import { requireXPath } from './query.js';
import type { AddedFunction, FunctionTable, NumberFormat } from './types.js';

function requireTable(functions: unknown, caller: string): void {
  if (typeof functions !== 'object' || !functions || Array.isArray(functions)) {
    throw new TypeError(`${caller} takes an object of functions by name.`);
  }
}

/** Adds functions for all expressions and stylesheets. */
export function addFunctions(functions: FunctionTable): void {
  requireTable(functions, 'addFunctions');
  SelectApi.addFunctions(functions);
}

export function addFunctionNS(
  namespace: string | null,
  name: string,
  implementation: AddedFunction,
): void {
  SelectApi.addFunction(`${namespace ?? ''}`, `${name}`, implementation ?? null);
}

/** As `addFunctions`, in one namespace. With a name between the two, it is `addFunctionNS`. */
export function addFunctionsNS(
  namespace: string | null,
  ...added:
    | [functions: Record<string, AddedFunction>]
    | [name: string, implementation: AddedFunction]
): void {
  if (added.length === 2) {
    addFunctionNS(namespace, ...added);
    return;
  }
  requireTable(added[0], 'addFunctionsNS');
  for (const [name, each] of Object.entries(added[0])) addFunctionNS(namespace, name, each);
}

/** Note the order: the namespace comes first. */
export function registerNamespacePrefix(namespace: string, prefix: string): void {
  SelectApi.setPrefix(`${prefix ?? ''}`, `${namespace}`);
}

/** Declares `$name` for all expressions: as a value, or as an expression that stays up to date. */
export function variable(name: string, value?: unknown, xpath?: string | null): Disposer {
  const expression = xpath == null ? null : requireXPath(xpath);
  return disposer(SelectApi.setVariable(`${name}`, value ?? null, expression));
}

/** Replaces the clock of `current-dateTime()`. `null` brings the system's back. */
export function setNowFunction(now: (() => number | Date) | null): void {
  if (now != null && typeof now !== 'function')
    throw new TypeError('The clock must be a function.');
  SelectApi.setClock(now ?? null);
}

/** Declares a format for `format-number`. Without a name, it is the default one. */
export function setNumberFormat(format: NumberFormat): void;
export function setNumberFormat(name: string | null, format: NumberFormat): void;
export function setNumberFormat(first: string | NumberFormat | null, second?: NumberFormat): void {
  const isNamed = typeof first === 'string';
  SelectApi.setNumberFormat(isNamed ? first : '', second ?? (isNamed ? {} : (first ?? {})));
}
