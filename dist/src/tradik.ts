// The XPath 1.0 API of @tradik/xslt-processor.
import { Evaluation } from '#engine';

export type XPathValue = Node[] | string | number | boolean;

export interface ParsedXPath {
  readonly expression: string;
}

export interface XPathEvaluatorOptions {
  /** Levels of nesting in an expression; 100 by default. */
  maxRecursionDepth?: number;
  /** Nodes in the result, or in an argument of a function; 10,000 by default. */
  maxResultSize?: number;
  /** Characters in the result, or in a function's argument or result; 1,000,000 by default. */
  maxStringLength?: number;
}

/** Throws if the expression is not XPath 1.0. */
export function parse(expression: string): ParsedXPath {
  if (typeof expression !== 'string')
    throw new TypeError('parse: the expression must be a string.');
  Evaluation.check(expression);
  return Object.freeze({ expression });
}

export class XPathContext {
  constructor(
    public node: Node,
    public position = 1,
    public size = 1,
    public variables: Record<string, XPathValue | Node> = {},
    public namespaces: Record<string, string> = {},
  ) {}

  clone(overrides: Partial<XPathContext> = {}): XPathContext {
    const { node, position, size, variables, namespaces } = { ...this, ...overrides };
    return new XPathContext(node, position, size, { ...variables }, { ...namespaces });
  }
}

/** Without a prototype, `$constructor` and `$__proto__` are names like any other. */
const ownEntries = (object: object) => Object.assign(Object.create(null), object);

export class XPathEvaluator {
  constructor(private readonly options: XPathEvaluatorOptions = {}) {}

  evaluate(parsed: ParsedXPath, context: XPathContext): XPathValue {
    if (typeof parsed?.expression !== 'string') {
      throw new TypeError('XPathEvaluator.evaluate: the first argument must come from parse().');
    }
    const scope = {
      variables: ownEntries(context.variables),
      namespaces: ownEntries(context.namespaces),
    };
    return Evaluation.evaluate(parsed.expression, { ...context, ...scope }, this.options);
  }
}

export { parse as parseXPath };

export type XPathScope = Partial<Pick<XPathContext, 'variables' | 'namespaces'>>;

/** Parses and evaluates in one call, with the default limits. */
export function evaluateXPath(expression: string, node: Node, scope: XPathScope = {}): XPathValue {
  const context = new XPathContext(node, 1, 1, scope.variables, scope.namespaces);
  return new XPathEvaluator().evaluate(parse(expression), context);
}

/** The nodes that an expression selects; none if its value is not a node-set. */
export function selectXPath(expression: string, node: Node, scope?: XPathScope): Node[] {
  const value = evaluateXPath(expression, node, scope);
  return Array.isArray(value) ? value : [];
}

export function selectFirstXPath(expression: string, node: Node, scope?: XPathScope): Node | null {
  return selectXPath(expression, node, scope)[0] ?? null;
}

/** The constants of the DOM's `XPathResult`. */
export const XPathResultType = {
  ANY_TYPE: 0,
  NUMBER_TYPE: 1,
  STRING_TYPE: 2,
  BOOLEAN_TYPE: 3,
  UNORDERED_NODE_ITERATOR_TYPE: 4,
  ORDERED_NODE_ITERATOR_TYPE: 5,
  UNORDERED_NODE_SNAPSHOT_TYPE: 6,
  ORDERED_NODE_SNAPSHOT_TYPE: 7,
  ANY_UNORDERED_NODE_TYPE: 8,
  FIRST_ORDERED_NODE_TYPE: 9,
} as const;
