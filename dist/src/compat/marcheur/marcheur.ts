import { type Lookup, LookupTable } from './lookup.js';
import { isContainer, isDom, isText } from './nodes.js';
import type { Namespaces } from './qname.js';
import { type Chooser, type Condition, Rules } from './rules.js';

/** `out` is what the nearest call of `walk` was given. */
export type Template<N extends Node = Element> = (
  source: N,
  out: Element,
  walker: Marcheur,
) => unknown;

export interface MarcheurOptions {
  mode?: 'function' | 'lookup';
  /** The prefixes of patterns. The empty one sets the namespace of plain element names. */
  namespaces?: Namespaces;
}

type Match<N> = Condition<N> | Lookup;

/** Walks a DOM, and gives each node to the template that matches it. */
export class Marcheur {
  readonly mode: string;
  /** The nodes that are being processed, the innermost first. */
  stack: Node[] = [];
  /** The outputs of the calls of `walk` that are under way, the innermost first. */
  out: (Node | null | undefined)[] = [];
  res: unknown = null;

  readonly #rules: Rules<Node, Template<Node>>;
  readonly #lookups = new LookupTable<Template<Node>>();
  #choose: Chooser<Node, Template<Node>> | undefined;

  constructor({ mode = 'function', namespaces }: MarcheurOptions = {}) {
    if (mode !== 'function' && mode !== 'lookup') throw new Error(`Unknown mode ${mode}`);
    this.mode = mode;
    this.#rules = new Rules(namespaces);
  }

  match<N extends Node = Element>(
    matcher: Match<Element> | Match<Element>[],
    template: Template<N>,
    { priority }: { priority?: number } = {},
  ): this {
    const matchers = [matcher].flat() as Match<Node>[];
    const lookups =
      this.mode === 'lookup' ? matchers.filter((each) => typeof each !== 'string') : [];
    if (!lookups.every((each) => each && 'nt' in Object(each))) {
      throw new TypeError('All matchers must be objects with a type, or XSLT patterns');
    }
    for (const lookup of lookups) this.#lookups.add(lookup as Lookup, template as Template<Node>);
    const conditions = matchers.filter(
      (each) => this.mode !== 'lookup' || typeof each === 'string',
    );
    this.#rules.add(conditions as Condition<Node>[], template as Template<Node>, priority);
    return this;
  }

  /** Sets what `run` gives. */
  result(value: unknown): void {
    this.res = value;
  }

  /** Processes one node, and returns what its template does. */
  findMatch(node: Node): unknown {
    if (!isDom(node)) throw new TypeError(`Expected a DOM node, but found ${node}.`);
    this.#choose ??= this.#rules.chooser(node);
    const template = this.#choose(node, node) ?? this.#lookups.find(node) ?? builtIn;
    return within(this.stack, node, () => template(node, this.out[0] as Element, this));
  }

  /** Processes the selected nodes, or else the current node's children, for the output `out`. */
  walk(out?: Node | null, select?: Node | ArrayLike<Node> | null): unknown[] {
    return within(this.out, out, () => {
      if (select) {
        const nodes = isDom(select) || typeof select !== 'object' ? [select] : Array.from(select);
        return nodes.map((node) => this.findMatch(node));
      }
      const results = [];
      for (let child = this.stack[0]?.firstChild; child; child = child.nextSibling) {
        results.push(this.findMatch(child));
      }
      return results;
    });
  }

  /** Returns the result, or with a callback gives it later. */
  run<Result = unknown>(node: Node): Result;
  run<Result = unknown>(node: Node, callback: (error: unknown, result?: Result) => void): undefined;
  run(node: Node, callback?: (error: unknown, result?: unknown) => void): unknown {
    if (callback) {
      queueMicrotask(() => report(() => this.run(node), callback));
      return undefined;
    }
    this.res = null;
    try {
      this.findMatch(node);
      return this.res;
    } finally {
      this.#choose = undefined;
    }
  }
}

/** As in XSLT: text is copied, and what has children is walked through. */
function builtIn(node: Node, out: Node | undefined, walker: Marcheur): unknown {
  if (!isText(node)) return isContainer(node) ? walker.walk(out) : undefined;
  out?.appendChild((out.ownerDocument as Document).createTextNode(node.nodeValue ?? ''));
  return node;
}

function within<Entry, T>(stack: Entry[], entry: Entry, work: () => T): T {
  stack.unshift(entry);
  try {
    return work();
  } finally {
    stack.shift();
  }
}

function report(work: () => unknown, callback: (error: unknown, result?: unknown) => void): void {
  let result: unknown;
  try {
    result = work();
  } catch (error) {
    callback(error);
    return;
  }
  callback(null, result);
}
