// The functions of DOM Level 3 XPath, as the package has them: on the module, not on a document.
import { namespaceAt } from '../dom.js';
import { parse, selectWithResolver } from './select.js';
import { type Raw, wrap } from './values.js';

/** Only the members that suit `resultType` are set. */
export class XPathResult {
  static readonly ANY_TYPE = 0;
  static readonly NUMBER_TYPE = 1;
  static readonly STRING_TYPE = 2;
  static readonly BOOLEAN_TYPE = 3;
  static readonly UNORDERED_NODE_ITERATOR_TYPE = 4;
  static readonly ORDERED_NODE_ITERATOR_TYPE = 5;
  static readonly UNORDERED_NODE_SNAPSHOT_TYPE = 6;
  static readonly ORDERED_NODE_SNAPSHOT_TYPE = 7;
  static readonly ANY_UNORDERED_NODE_TYPE = 8;
  static readonly FIRST_ORDERED_NODE_TYPE = 9;

  readonly resultType: number;
  declare readonly numberValue: number;
  declare readonly stringValue: string;
  declare readonly booleanValue: boolean;
  declare readonly singleNodeValue: Node | null;
  declare readonly snapshotLength: number;
  declare readonly invalidIteratorState: boolean;
  declare private readonly nodes: Node[];
  private next = 0;

  constructor(raw: Raw, type: number) {
    const value = wrap(raw);
    this.resultType = type || ['number', 'string', 'boolean', 'object'].indexOf(typeof raw) + 1;
    switch (this.resultType) {
      case XPathResult.NUMBER_TYPE:
        this.numberValue = value.numberValue();
        break;
      case XPathResult.STRING_TYPE:
        this.stringValue = value.stringValue();
        break;
      case XPathResult.BOOLEAN_TYPE:
        this.booleanValue = value.booleanValue();
        break;
      case XPathResult.UNORDERED_NODE_ITERATOR_TYPE:
      case XPathResult.ORDERED_NODE_ITERATOR_TYPE:
        this.nodes = value.nodeset().raw;
        this.invalidIteratorState = false;
        break;
      case XPathResult.UNORDERED_NODE_SNAPSHOT_TYPE:
      case XPathResult.ORDERED_NODE_SNAPSHOT_TYPE:
        this.nodes = value.nodeset().raw;
        this.snapshotLength = this.nodes.length;
        break;
      case XPathResult.ANY_UNORDERED_NODE_TYPE:
      case XPathResult.FIRST_ORDERED_NODE_TYPE:
        this.singleNodeValue = value.nodeset().first();
        break;
      default:
        throw new TypeError(`There is no result type ${type}.`);
    }
  }

  iterateNext(): Node | null {
    if (this.invalidIteratorState === undefined) throw new TypeError('The result is no iterator.');
    return this.nodes[this.next++] ?? null;
  }

  snapshotItem(index: number): Node | null {
    if (this.snapshotLength === undefined) throw new TypeError('The result is no snapshot.');
    return this.nodes[index] ?? null;
  }
}

export function evaluate(
  expression: string,
  node: Node,
  resolver?: XPathNSResolver | null,
  type: number = XPathResult.ANY_TYPE,
  _reusable?: unknown,
): XPathResult {
  return new XPathResult(selectWithResolver(expression, node, resolver), type);
}

export function createExpression(
  expression: string,
  resolver?: XPathNSResolver | null,
): { evaluate(node: Node, type?: number, reusable?: unknown): XPathResult } {
  parse(expression);
  return { evaluate: (node, type) => evaluate(expression, node, resolver, type) };
}

export function createNSResolver(node: Node): {
  lookupNamespaceURI(prefix: string | null): string | null;
} {
  return { lookupNamespaceURI: (prefix) => namespaceAt(node, prefix ?? '') };
}
