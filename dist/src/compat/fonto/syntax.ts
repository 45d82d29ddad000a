// The functions of fontoxpath that tell of an expression without evaluating it.
import { SyntaxApi } from '#engine';
import {
  type Bucket,
  documentWriter,
  type Element,
  type IDocumentWriter,
  type ISimpleNodesFactory,
  type Node,
} from '../dom.js';
import { type EvaluableExpression, remember, textOf } from './expressions.js';
import type { Options } from './options.js';

const XQUERYX = 'http://www.w3.org/2005/XQueryX';

interface Tag {
  kind: string;
  text?: string;
  attributes?: Record<string, string>;
  children: Tag[];
}

const java = SyntaxApi as {
  parse(text: string): Tag;
  compareSpecificity(first: string, second: string): -1 | 0 | 1;
  bucketOf(text: string): Bucket;
};

/** The syntax tree of an XPath expression, as the elements of XQueryX. */
export function parseScript<TElement extends Element>(
  script: string,
  _options: Options & { annotateAst?: boolean },
  factory: ISimpleNodesFactory,
  writer: IDocumentWriter = documentWriter,
): TElement {
  function build({ kind, text, attributes = {}, children }: Tag): Element {
    const element = factory.createElementNS(XQUERYX, `xqx:${kind}`);
    for (const [name, value] of Object.entries(attributes))
      writer.setAttributeNS(element, XQUERYX, `xqx:${name}`, value);
    if (text) writer.insertBefore(element, factory.createTextNode(text), null);
    for (const child of children) writer.insertBefore(element, build(child), null);
    return element;
  }
  const body = { kind: 'queryBody', children: [java.parse(textOf(script))] };
  const module = build({ kind: 'module', children: [] });
  writer.insertBefore(module, factory.createComment(script), null);
  writer.insertBefore(module, build({ kind: 'mainModule', children: [body] }), null);
  remember(module, script);
  return module as TElement;
}

/** Whether the first selector asks less of a node than the second, as much, or more. */
export function compareSpecificity(
  first: EvaluableExpression,
  second: EvaluableExpression,
): -1 | 0 | 1 {
  return java.compareSpecificity(textOf(first), textOf(second));
}

/** A bucket that every node which the selector matches is in; null if it could match any node. */
export function getBucketForSelector(selector: EvaluableExpression): Bucket {
  return java.bucketOf(textOf(selector));
}

export function getBucketsForNode(node: Node): Bucket[] {
  const { nodeType, localName } = node as Element;
  const isCdata = nodeType === 4;
  return nodeType === 1 || nodeType === 2
    ? ['type-1-or-type-2', `type-${nodeType}`, `name-${localName}`]
    : [`type-${isCdata ? 3 : nodeType}`];
}
