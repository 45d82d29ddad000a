import { SelectApi } from '#engine';
import { settings } from '../settings.js';
import { PlainDocument } from '../transform/plain-dom.js';
import { handle } from './requests.js';
import type { Scope, SelectOptions, Untyped } from './types.js';

SelectApi.attach(settings, {
  newDocument(near: Partial<Document> | null) {
    const dom =
      (near?.ownerDocument ?? near)?.implementation ?? globalThis.document?.implementation;
    return dom?.createDocument?.(null, null, null) ?? new PlainDocument();
  },
  scope: (context: unknown, options?: SelectOptions): Scope => ({
    select: (xpath) => select(xpath, context, options),
    selectAll: (xpath) => selectAll(xpath, context, options),
  }),
  get: (uri: string) => handle('get', uri),
});

export function requireXPath(xpath: unknown): string {
  if (typeof xpath !== 'string') throw new TypeError('An XPath expression must be a string.');
  return xpath;
}

/** Evaluates XPath 3.1. Gives `null` for nothing, the item for one, and an array for more. */
export function select(
  xpath: string,
  context: unknown = globalThis.document,
  options?: SelectOptions,
): Untyped {
  return SelectApi.select(requireXPath(xpath), context ?? null, options ?? null, false);
}

/** As `select`, but always gives an array. */
export function selectAll(
  xpath: string,
  context: unknown = globalThis.document,
  options?: SelectOptions,
): Untyped[] {
  return SelectApi.select(requireXPath(xpath), context ?? null, options ?? null, true) as Untyped[];
}

/** As `select`, but waits for files and for functions that return promises. */
export function selectAsync(
  xpath: string,
  context: unknown = globalThis.document,
  options?: SelectOptions,
): Promise<Untyped> {
  return new Promise((resolve, reject) =>
    SelectApi.selectAsync(requireXPath(xpath), context ?? null, options ?? null, resolve, reject),
  );
}

/** Writes a value to the first place that an expression selects. Returns whether there was one. */
export function set(
  xpath: string,
  value: unknown,
  context: unknown = globalThis.document,
  options?: SelectOptions,
): boolean {
  return SelectApi.set(requireXPath(xpath), value ?? null, context ?? null, options ?? null, false);
}

/** As `set`, for every place that the expression selects. */
export function setExpressionValue(
  xpath: string,
  value: unknown,
  context: unknown = globalThis.document,
  options?: SelectOptions,
): boolean {
  return SelectApi.set(requireXPath(xpath), value ?? null, context ?? null, options ?? null, true);
}

/** XPath's `string()`, of the first item. */
export function asString(value: unknown): string {
  return SelectApi.asString(value ?? null);
}

/** XPath's `number()`, of the first item. */
export function asNumber(value: unknown): number {
  return SelectApi.asNumber(value ?? null);
}

/** XPath's `boolean()`. */
export function asBoolean(value: unknown): boolean {
  return SelectApi.asBoolean(value ?? null);
}

/** Throws for text that is not well-formed, and says where. */
export function parseXML(text: string): Document {
  return SelectApi.parseXml(`${text}`);
}

export function toXML(
  node: Node | Node[] | null,
  options?: boolean | { indent?: boolean },
): string {
  const indents = typeof options === 'object' ? options?.indent : options;
  return SelectApi.toXml(node ?? null, Boolean(indents));
}
