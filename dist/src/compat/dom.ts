// How the adapters read and change a DOM. The shapes are fontoxpath's, and ask so little of a
// node that the browser's DOM, slimdom, jsdom and xmldom all fit.

export type Node = { nodeType: number };
type Named = Node & {
  localName: string;
  namespaceURI: string | null;
  nodeName: string;
  prefix: string | null;
};
export type Element = Named;
export type Attr = Named & { name: string; value: string };
export type CharacterData = Node & { data: string };
export type CDATASection = CharacterData;
export type Comment = CharacterData;
export type Text = CharacterData;
export type ProcessingInstruction = CharacterData & { nodeName: string; target: string };
export type Document = Node &
  ISimpleNodesFactory & {
    implementation: { createDocument(namespace: null, name: null, doctype: null): Document };
  };

/** Names the nodes that a caller is after. A facade may skip the others, or not. */
export type Bucket = `type-${number}` | `name-${string}` | 'name' | 'type-1-or-type-2' | 'empty';

export interface IDomFacade {
  getAllAttributes(node: Element, bucket?: Bucket | null): Attr[];
  getAttribute(node: Element, attributeName: string): string | null;
  getChildNodes(node: Node, bucket?: Bucket | null): Node[];
  getData(node: Attr | CharacterData): string;
  getFirstChild(node: Node, bucket?: Bucket | null): Node | null;
  getLastChild(node: Node, bucket?: Bucket | null): Node | null;
  getNextSibling(node: Node, bucket?: Bucket | null): Node | null;
  getParentNode(node: Node, bucket?: Bucket | null): Node | null;
  getPreviousSibling(node: Node, bucket?: Bucket | null): Node | null;
}

export interface ISimpleNodesFactory {
  createAttributeNS(namespaceURI: string, name: string): Attr;
  createCDATASection(contents: string): CDATASection;
  createComment(contents: string): Comment;
  createElementNS(namespaceURI: string, name: string): Element;
  createProcessingInstruction(target: string, data: string): ProcessingInstruction;
  createTextNode(contents: string): Text;
}

export interface INodesFactory extends ISimpleNodesFactory {
  createDocument(): Document;
}

export interface IDocumentWriter {
  insertBefore(parent: Element | Document, newNode: Node, referenceNode: Node | null): void;
  removeAttributeNS(node: Element, namespace: string, name: string): void;
  removeChild(parent: Element | Document, child: Node): void;
  setAttributeNS(node: Element, namespace: string, name: string, value: string): void;
  setData(node: Node, data: string): void;
}

type Member = globalThis.Element & globalThis.Attr & globalThis.CharacterData;
const real = (node: Node) => node as Member;
const isAttribute = (node: Node) => node.nodeType === 2;
const wantsElements = (bucket?: Bucket | null) =>
  bucket != null && (bucket === 'type-1' || bucket.startsWith('name-'));

/** The facade that shows a DOM as it is. */
export const domFacade: IDomFacade = {
  getAllAttributes: (node) => Array.from(real(node).attributes ?? []),
  getAttribute: (node, name) => (node.nodeType === 1 ? real(node).getAttribute(name) : null),
  getChildNodes: (node) => Array.from(real(node).childNodes ?? []),
  getData: (node) => (isAttribute(node) ? real(node).value : real(node).data),
  // Element links spare a browser the wrappers of text nodes, but not every DOM has them.
  getFirstChild(node, bucket) {
    const element = wantsElements(bucket) ? real(node).firstElementChild : undefined;
    return element === undefined ? real(node).firstChild : element;
  },
  getNextSibling(node, bucket) {
    const element = wantsElements(bucket) ? real(node).nextElementSibling : undefined;
    return element === undefined ? real(node).nextSibling : element;
  },
  getLastChild: (node) => real(node).lastChild,
  getPreviousSibling: (node) => real(node).previousSibling,
  getParentNode: (node) => (isAttribute(node) ? real(node).ownerElement : real(node).parentNode),
};
// The mark refers to the object itself, so that a facade derived from this one does not inherit it.
Object.defineProperty(domFacade, Symbol.for('xslt-understudy.plain'), { value: domFacade });

export const documentWriter: IDocumentWriter = {
  insertBefore: (parent, node, before) =>
    real(parent).insertBefore(real(node), before && real(before)),
  removeAttributeNS: (node, namespace, name) => real(node).removeAttributeNS(namespace, name),
  removeChild: (parent, child) => real(parent).removeChild(real(child)),
  setAttributeNS: (node, namespace, name, value) =>
    real(node).setAttributeNS(namespace, name, value),
  setData(node, data) {
    if (isAttribute(node)) real(node).value = data;
    else real(node).data = data;
  },
};

/** The document of a value that is a node of a real DOM. */
export function documentOf(value: unknown): globalThis.Document | undefined {
  const node = value as globalThis.Node | null | undefined;
  return (node?.nodeType === 9 ? (node as globalThis.Document) : node?.ownerDocument) ?? undefined;
}

/** What a prefix stands for at a node. The empty prefix asks for the default namespace. */
export function namespaceAt(value: unknown, prefix: string): string | null {
  const node = value as Partial<globalThis.Node> | null | undefined;
  return node?.lookupNamespaceURI?.(prefix || null) ?? null;
}
