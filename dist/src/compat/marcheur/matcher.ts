import { asDom, DOCUMENT, ELEMENT, isText, type TreeNode } from './nodes.js';
import { type Namespaces, type QualifiedName, qname } from './qname.js';

export type Test = (node: TreeNode) => boolean;

/** Makes the common tests. `*` stands for any local name, and as a URI for any namespace. */
export class Matcher {
  constructor(
    public ns: Namespaces = {},
    public ci = false,
  ) {}

  any(): Test {
    return () => true;
  }

  text(): Test {
    return (node) => isText(asDom(node));
  }

  document(): Test {
    return (node) => asDom(node).nodeType === DOCUMENT;
  }

  /** A name without a known prefix is compared with the name as it is written. */
  el(name: string | QualifiedName): Test {
    const { ns, ln, qn } = typeof name === 'string' ? qname(name, this.ns) : name;
    const fold = (text: string) => (this.ci ? text.toLowerCase() : text);
    const wanted = fold(ln ?? qn);
    return (node) => {
      const element = asDom(node) as Element;
      return (
        element.nodeType === ELEMENT &&
        (!ns || ns === '*' || ns === element.namespaceURI) &&
        (wanted === '*' || wanted === fold(ns ? element.localName : element.nodeName))
      );
    };
  }

  element(name: string | QualifiedName = '*'): Test {
    return this.el(name);
  }
}
