import { DOCUMENT, ELEMENT, isText } from './nodes.js';
import { type Namespaces, qname } from './qname.js';

export type Lookup = { nt: 'text' | 'document' } | { nt: 'element'; ns: string | null; ln: string };

/** Makes the keys that lookup mode files templates under. */
export class LookupMatcher {
  constructor(
    public ns: Namespaces = {},
    public ci = false,
  ) {}

  text(): Lookup {
    return { nt: 'text' };
  }

  document(): Lookup {
    return { nt: 'document' };
  }

  el(name: string): Lookup {
    const { ns = '', ln = name } = qname(name, this.ns);
    const fold = (text: string) => (this.ci ? text.toLowerCase() : text);
    return { nt: 'element', ns: fold(ns), ln: fold(ln) };
  }
}

/** At most one template for text, one for the document, and one for each element name. */
export class LookupTable<Template> {
  readonly #templates = new Map<string, Template>();

  add(lookup: Lookup, template: Template): void {
    if (!['text', 'document', 'element'].includes(lookup.nt)) {
      throw new Error(`Unknown lookup node type "${lookup.nt}"`);
    }
    const name = lookup.nt === 'element' ? `${lookup.ns}|${lookup.ln}` : '';
    const key = name || lookup.nt;
    if (this.#templates.has(key)) {
      throw new Error(`You can only have one ${lookup.nt} lookup template ${name}`.trim());
    }
    this.#templates.set(key, template);
  }

  find(node: Node): Template | undefined {
    if (isText(node)) return this.#templates.get('text');
    if (node.nodeType === DOCUMENT) return this.#templates.get('document');
    if (node.nodeType !== ELEMENT) return undefined;
    const { namespaceURI, localName } = node as Element;
    return this.#templates.get(`${namespaceURI}|${localName}`) ?? this.#templates.get('|*');
  }
}
