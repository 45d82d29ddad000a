// Trees of plain objects are matched through a DOM that mirrors them, so both kinds match alike.
import { PlainDocument } from '../../transform/plain-dom.js';
import { type Namespaces, uriOf } from './qname.js';

export interface ObjectElement {
  element: string;
  attrs?: Record<string, unknown>;
  children?: ObjectNode[];
}
export type ObjectNode = ObjectElement | string | number;
export type TreeNode = Node | ObjectNode;

export const [ELEMENT, TEXT, CDATA, DOCUMENT, DOCTYPE, FRAGMENT] = [1, 3, 4, 9, 10, 11];

const BUILT_IN_PREFIXES = {
  xml: 'http://www.w3.org/XML/1998/namespace',
  xmlns: 'http://www.w3.org/2000/xmlns/',
};

/** Where each object was last seen, which gives its prefix a meaning. */
const mirrors = new WeakMap<ObjectElement, Node>();
const originals = new WeakMap<Node, ObjectNode>();

export const isDom = (node: unknown): node is Node => typeof (node as Node)?.nodeType === 'number';
export const isText = ({ nodeType }: Node) => nodeType === TEXT || nodeType === CDATA;
export const isContainer = ({ nodeType }: Node) => [ELEMENT, DOCUMENT, FRAGMENT].includes(nodeType);

/** The node that a test looks at. */
export function asDom(node: TreeNode): Node {
  return isDom(node) ? node : (lastMirrorOf(node) ?? mirror(node));
}

/** None for an element that has been renamed since. */
export function lastMirrorOf(node: ObjectNode): Node | undefined {
  const known = mirrors.get(node as ObjectElement);
  return known?.nodeName === (node as ObjectElement)?.element ? known : undefined;
}

export const originalOf = (dom: Node): TreeNode => originals.get(dom) ?? dom;

/** Mirrors a tree in a document of its own, and returns the mirror of its top. */
export function mirror(top: ObjectNode): Node {
  const document = new PlainDocument() as unknown as Document;
  const open = new Set<ObjectElement>();

  function append(node: ObjectNode, parent: ParentNode, inherited: Namespaces): void {
    if (typeof node === 'string' || typeof node === 'number') {
      parent.append(String(node));
      originals.set(parent.lastChild as Node, node);
      return;
    }
    if (typeof node?.element !== 'string' || open.has(node)) {
      const place = parent === document ? '' : ` in <${parent.nodeName}>`;
      const found = open.has(node) ? 'an element that contains itself' : describe(node);
      throw new TypeError(
        `Expected text or { element, attrs, children }${place}, but found ${found}.`,
      );
    }
    const attributes = Object.entries(node.attrs ?? {}).filter(([, value]) => value != null);
    const scope = withDeclarations(inherited, attributes);
    const element = document.createElementNS(
      namespaceOf(node.element, scope, scope['']),
      node.element,
    );
    for (const [name, value] of attributes) {
      element.setAttributeNS(namespaceOf(name, scope), name, String(value));
    }
    mirrors.set(node, parent.appendChild(element));
    originals.set(element, node);
    open.add(node);
    for (const child of node.children ?? []) append(child, element, scope);
    open.delete(node);
  }

  append(top, document, BUILT_IN_PREFIXES);
  return document.firstChild as Node;
}

function withDeclarations(inherited: Namespaces, attributes: [string, unknown][]): Namespaces {
  const declared = attributes
    .filter(([name]) => /^xmlns(:|$)/.test(name))
    .map(([name, uri]) => [name.slice('xmlns:'.length), String(uri)]);
  return declared.length > 0 ? { ...inherited, ...Object.fromEntries(declared) } : inherited;
}

function namespaceOf(name: string, scope: Namespaces, ofPlainName?: string): string | null {
  const colon = name.indexOf(':');
  return (colon < 0 ? ofPlainName : uriOf(name.slice(0, colon), scope)) ?? null;
}

function describe(value: unknown): string {
  return value && typeof value === 'object'
    ? `{ ${Object.keys(value).join(', ')} }`
    : String(value);
}
