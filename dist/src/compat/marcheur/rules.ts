import { PatternRules } from '#engine';
import type { XdmError } from '../../types.js';
import { documentOf, domFacade, namespaceAt } from '../dom.js';
import { DOCTYPE } from './nodes.js';
import { type Namespaces, uriOf } from './qname.js';

const engine = PatternRules as {
  create(options: object): {
    add(pattern: string, priority: number, order: number): void;
    choose(node: Node): number;
  };
};

/** A test of a node, or an XSLT pattern. */
export type Condition<N> = ((node: N) => unknown) | string;

/** Gives the template for a node. `dom` is the node itself, or its mirror. */
export type Chooser<N, Template> = (node: N, dom: Node) => Template | undefined;

/**
 * Rules in the order in which they were given. The engine picks the best of the patterns that match;
 * then the first rule wins that has either that pattern or a test that passes.
 */
export class Rules<N, Template> {
  readonly #templates: Template[] = [];
  readonly #tests: { test: (node: N) => unknown; order: number }[] = [];
  readonly #patterns: { pattern: string; priority: number; order: number }[] = [];

  constructor(private readonly namespaces: Namespaces = {}) {}

  add(conditions: Condition<N>[], template: Template, priority?: number): void {
    if (conditions.some((each) => typeof each !== 'function' && typeof each !== 'string')) {
      throw new TypeError('All matchers must be functions or XSLT patterns');
    }
    if (priority !== undefined && !Number.isFinite(priority)) {
      throw new TypeError(`A priority must be a number, not ${priority}`);
    }
    for (const each of conditions) if (typeof each === 'string') this.#check(each);
    const order = this.#templates.push(template) - 1;
    for (const each of conditions) {
      if (typeof each === 'function') this.#tests.push({ test: each, order });
      else this.#patterns.push({ pattern: each, priority: priority ?? Number.NaN, order });
    }
  }

  #check(pattern: string): void {
    try {
      this.#newPatterns().add(pattern, 0, 0);
    } catch (error) {
      // The tree may yet declare the prefix.
      if ((error as XdmError).code !== 'XPST0081') throw error;
    }
  }

  #newPatterns(top?: Node) {
    return engine.create({
      facade: domFacade,
      isHtml: documentOf(top)?.contentType === 'text/html',
      namespaceOf: (prefix: string) =>
        uriOf(prefix, this.namespaces) ?? (prefix && top ? declaredAt(top, prefix) : null),
    });
  }

  /** For one walk from `top`, which supplies the prefixes that the caller did not. */
  chooser(top: Node): Chooser<N, Template> {
    const patterns = this.#newPatterns(top);
    let added = 0;
    return (node, dom) => {
      // A template may add rules while the walk goes on.
      for (const each of this.#patterns.slice(added)) {
        patterns.add(each.pattern, each.priority, each.order);
        added++;
      }
      const best = added > 0 && dom.nodeType !== DOCTYPE ? patterns.choose(dom) : -1;
      const first = this.#tests.find(({ test, order }) => (best < 0 || order < best) && test(node));
      return this.#templates[first?.order ?? best];
    };
  }
}

function declaredAt(top: Node, prefix: string): string | null {
  const element = ((top as Document).documentElement ?? top) as Partial<Element>;
  // A mirror has its declarations only as attributes.
  return namespaceAt(element, prefix) ?? element.getAttribute?.(`xmlns:${prefix}`) ?? null;
}
