import { BindApi } from '#engine';
import { type Disposer, disposer } from '../select/disposer.js';
import { requireXPath } from '../select/query.js';
import type { Untyped } from '../select/types.js';

export { type Submission, type SubmitOptions, submit } from './submit.js';

function requireNode<T extends Node>(node: T): T {
  if (typeof node?.nodeType !== 'number')
    throw new TypeError(`A binding needs a node, not ${node}.`);
  return node;
}

const documentOf = (node: Node) => requireNode(node).ownerDocument ?? node;

/** Calls back with the first value that is not empty, and then whenever the value changes. */
export function transition(
  xpath: string,
  callback: (current: Untyped, previous: Untyped) => void,
  context: unknown = globalThis.document,
): Disposer {
  if (typeof callback !== 'function') throw new TypeError('A transition needs a function.');
  return disposer(BindApi.transition(requireXPath(xpath), callback, context ?? null));
}

/** Keeps a node in its place while the condition holds, and out of it otherwise. */
export function conditional(
  node: Node,
  xpath: string,
  context: unknown = documentOf(node),
): Disposer {
  if (!requireNode(node).parentNode) throw new TypeError('A conditional node needs a parent.');
  return disposer(BindApi.conditional(node, requireXPath(xpath), context));
}

/** Keeps the text of an element or of a text node. */
export function text(node: Node, xpath: string, context: unknown = documentOf(node)): Disposer {
  return disposer(BindApi.text(requireNode(node), requireXPath(xpath), context));
}

/** Keeps an attribute of an element, or of all that an expression selects, from a `{…}` template. */
export function setAttribute(
  target: string | Element,
  name: string,
  template: string,
  context: unknown = typeof target === 'string' ? globalThis.document : documentOf(target),
): Disposer {
  const [element, xpath] = typeof target === 'string' ? [null, target] : [requireNode(target), ''];
  return disposer(BindApi.attribute(element, xpath, `${name}`, `${template}`, context ?? null));
}

/** Keeps a form control and the place that an expression selects equal, in both directions. */
export function bindInput(
  control: Element,
  xpath: string,
  context: unknown = documentOf(control),
): Disposer {
  return disposer(BindApi.input(requireNode(control), requireXPath(xpath), context));
}

/** Binds the templates in markup. What an earlier call has bound is left alone. */
export function autodiscover(
  root: Node = globalThis.document,
  context: unknown = documentOf(root),
): Disposer {
  return disposer(BindApi.discover(requireNode(root), context));
}
