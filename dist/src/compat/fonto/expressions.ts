// An expression is text, or a tree that `parseScript` made, which stands for the text that it came from.
import { domFacade, type Element, type Node } from '../dom.js';

export type EvaluableExpression = string | Element;

const parsed = new WeakMap<object, { text: string; shape: string }>();

function shapeOf(node: Node): string {
  if (node.nodeType !== 1) return JSON.stringify(domFacade.getData(node as never));
  const parts = [...domFacade.getAllAttributes(node as Element), ...domFacade.getChildNodes(node)];
  return `${(node as Element).localName}(${parts.map(shapeOf)})`;
}

export function remember(tree: Element, text: string): void {
  parsed.set(tree, { text, shape: shapeOf(tree) });
}

export function textOf(expression: unknown): string {
  if (typeof expression === 'string' && expression !== '') return expression;
  if (!(expression as Node | null)?.nodeType)
    throw new TypeError('The expression must be a string that is not empty.');
  const source = parsed.get(expression as Node);
  if (source?.shape !== shapeOf(expression as Node))
    throw new TypeError('XQueryX can be evaluated only as parseScript made it, without changes.');
  return source.text;
}
