import { type Namespaces, qname } from './qname.js';

export type Attributes = Record<string, string | number | boolean | null | undefined>;

export interface NodeTools {
  /** A new element, appended to `parent` if there is one. Empty attributes are left out. */
  el(name: string, attributes?: Attributes, parent?: Node | null): Element;
  /** Adds to `target` those of an element's attributes that have a new name, under that name. */
  amap(source: Element, target?: Attributes): Attributes;
}

export function nodal(
  document: Document,
  newNames: Record<string, string> = {},
  namespaces: Namespaces = {},
): NodeTools {
  return {
    el(name, attributes = {}, parent = null) {
      const { ns } = qname(name, namespaces);
      const element = ns ? document.createElementNS(ns, name) : document.createElement(name);
      for (const [key, value] of Object.entries(attributes)) {
        if (value == null || value === '') continue;
        const attribute = qname(key, namespaces);
        if (attribute.ns) element.setAttributeNS(attribute.ns, key, String(value));
        else element.setAttribute(key, String(value));
      }
      parent?.appendChild(element);
      return element;
    },

    amap(source, target = {}) {
      for (const [name, newName] of Object.entries(newNames)) {
        const { ns, ln } = qname(name, namespaces);
        const attribute = ns ? source.getAttributeNodeNS(ns, ln) : source.getAttributeNode(name);
        if (attribute) target[newName] = attribute.value;
      }
      return target;
    },
  };
}
