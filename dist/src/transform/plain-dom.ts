// Results as nodes where there is no DOM: enough of one to read, to update, and to be the next source.

const [ELEMENT, ATTRIBUTE, TEXT, INSTRUCTION, COMMENT, DOCUMENT, FRAGMENT] = [1, 2, 3, 7, 8, 9, 11];

class PlainNode {
  parentNode: PlainNode | null = null;
  previousSibling: PlainNode | null = null;
  nextSibling: PlainNode | null = null;
  ownerElement: PlainNode | null = null;
  readonly childNodes: PlainNode[] = [];
  readonly attributes: PlainNode[] = [];

  constructor(
    readonly ownerDocument: PlainDocument | null,
    readonly nodeType: number,
    readonly nodeName: string,
    public nodeValue: string | null = null,
    readonly namespaceURI: string | null = null,
  ) {}

  get tagName() {
    return this.nodeName;
  }
  get name() {
    return this.nodeName;
  }
  get target() {
    return this.nodeName;
  }
  get value() {
    return this.nodeValue;
  }
  set value(text) {
    this.nodeValue = text;
  }
  get data() {
    return this.nodeValue;
  }
  set data(text) {
    this.nodeValue = text;
  }
  get length() {
    return this.nodeValue?.length;
  }
  get localName() {
    return this.nodeName.slice(this.nodeName.indexOf(':') + 1);
  }
  get prefix() {
    return /^(.*):/.exec(this.nodeName)?.[1] ?? null;
  }
  get firstChild(): PlainNode | null {
    return this.childNodes[0] ?? null;
  }
  get lastChild(): PlainNode | null {
    return this.childNodes.at(-1) ?? null;
  }
  get children() {
    return this.childNodes.filter(isElement);
  }
  get firstElementChild(): PlainNode | null {
    return this.childNodes.find(isElement) ?? null;
  }
  get nextElementSibling() {
    return nearestElement(this, 'nextSibling');
  }
  get previousElementSibling() {
    return nearestElement(this, 'previousSibling');
  }

  get textContent(): string {
    const texts = descendants(this).filter((node) => node.nodeType === TEXT);
    return this.nodeValue ?? texts.map((text) => text.nodeValue).join('');
  }

  set textContent(text: string) {
    if (this.nodeValue !== null) {
      this.nodeValue = text;
      return;
    }
    while (this.lastChild) this.removeChild(this.lastChild);
    if (text) this.append(text);
  }

  hasAttributes() {
    return this.attributes.length > 0;
  }

  getAttribute(name: string) {
    return this.attributes.find((attribute) => attribute.nodeName === name)?.nodeValue ?? null;
  }

  getAttributeNS(namespace: string | null, local: string) {
    return this.getAttributeNodeNS(namespace, local)?.nodeValue ?? null;
  }

  getAttributeNodeNS(namespace: string | null, local: string) {
    return this.attributes.find((attribute) => isNamed(attribute, namespace, local)) ?? null;
  }

  getElementsByTagName(name: string) {
    return descendants(this).filter(
      (node) => isElement(node) && ['*', node.nodeName].includes(name),
    );
  }

  getElementsByTagNameNS(namespace: string | null, local: string) {
    return descendants(this).filter((node) => isElement(node) && isNamed(node, namespace, local));
  }

  setAttributeNS(namespace: string | null, name: string, value: string) {
    const attribute = new PlainNode(this.ownerDocument, ATTRIBUTE, name, value, namespace || null);
    const present = this.getAttributeNodeNS(namespace, attribute.localName);
    attribute.ownerElement = this;
    if (present) present.nodeValue = value;
    else this.attributes.push(attribute);
  }

  removeAttributeNS(namespace: string | null, local: string) {
    const index = this.attributes.findIndex((attribute) => isNamed(attribute, namespace, local));
    if (index >= 0) this.attributes.splice(index, 1);
  }

  appendChild(child: PlainNode) {
    return this.insertBefore(child, null);
  }

  insertBefore(child: PlainNode, next: PlainNode | null) {
    child.remove();
    const index = next ? this.indexOf(next) : this.childNodes.length;
    child.parentNode = this;
    link(this.childNodes[index - 1] ?? null, child);
    link(child, next);
    if (next) this.childNodes.splice(index, 0, child);
    else this.childNodes.push(child);
    return child;
  }

  removeChild(child: PlainNode) {
    this.childNodes.splice(this.indexOf(child), 1);
    link(child.previousSibling, child.nextSibling);
    return Object.assign(child, { parentNode: null, previousSibling: null, nextSibling: null });
  }

  remove() {
    this.parentNode?.removeChild(this);
  }

  private indexOf(child: PlainNode) {
    if (child.parentNode !== this) throw new TypeError('The node is not a child of this one.');
    return this.childNodes.lastIndexOf(child);
  }

  append(text: string) {
    this.appendChild(new PlainNode(this.ownerDocument, TEXT, '#text', text));
  }

  appendData(text: string) {
    this.nodeValue += text;
  }

  cloneNode(deep = false): PlainNode {
    const copy =
      this.nodeType === DOCUMENT
        ? new PlainDocument()
        : new PlainNode(
            this.ownerDocument,
            this.nodeType,
            this.nodeName,
            this.nodeValue,
            this.namespaceURI,
          );
    for (const each of this.attributes)
      copy.setAttributeNS(each.namespaceURI, each.nodeName, `${each.nodeValue}`);
    for (const child of deep ? this.childNodes : []) copy.appendChild(child.cloneNode(true));
    return copy;
  }
}

export class PlainDocument extends PlainNode {
  constructor() {
    super(null, DOCUMENT, '#document');
  }

  /** The document takes a fragment's nodes, text included, as a result tree allows. */
  static around(fragment: unknown): PlainDocument {
    const document = new PlainDocument();
    const nodes = descendants(fragment as PlainNode).flatMap((node) => [node, ...node.attributes]);
    for (const node of nodes) Object.assign(node, { ownerDocument: document });
    for (const child of (fragment as PlainNode).childNodes) {
      child.parentNode = null;
      document.appendChild(child);
    }
    return document;
  }

  get documentElement() {
    return this.firstElementChild;
  }

  createDocumentFragment() {
    return new PlainNode(this, FRAGMENT, '#document-fragment');
  }

  createElementNS(namespace: string | null, name: string) {
    return new PlainNode(this, ELEMENT, name, null, namespace || null);
  }

  createDocument() {
    return new PlainDocument();
  }

  createAttributeNS(namespace: string | null, name: string) {
    return new PlainNode(this, ATTRIBUTE, name, '', namespace || null);
  }

  createTextNode(text: string) {
    return new PlainNode(this, TEXT, '#text', text);
  }

  createComment(text: string) {
    return new PlainNode(this, COMMENT, '#comment', text);
  }

  createProcessingInstruction(target: string, data: string) {
    return new PlainNode(this, INSTRUCTION, target, data);
  }
}

function link(first: PlainNode | null, second: PlainNode | null): void {
  if (first) first.nextSibling = second;
  if (second) second.previousSibling = first;
}

function isElement(node: PlainNode): boolean {
  return node.nodeType === ELEMENT;
}

function isNamed(node: PlainNode, namespace: string | null, local: string): boolean {
  return (
    ['*', node.namespaceURI].includes(namespace || null) && ['*', node.localName].includes(local)
  );
}

function nearestElement(
  start: PlainNode,
  way: 'nextSibling' | 'previousSibling',
): PlainNode | null {
  let node = start[way];
  while (node && !isElement(node)) node = node[way];
  return node;
}

/** In document order. A loop, so that depth costs no stack. */
function descendants(top: PlainNode): PlainNode[] {
  const found = [];
  const waiting = [top.firstChild];
  while (waiting.length > 0) {
    const node = waiting.pop();
    if (node) {
      found.push(node);
      waiting.push(node.nextSibling, node.firstChild);
    }
  }
  return found;
}
