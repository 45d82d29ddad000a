import { documentOf } from '../dom.js';
import { Request, type XPathEvaluateOptions } from './options.js';
import {
  java,
  type Raw,
  type ScalarValue,
  wrap,
  type XNodeSet,
  type XPathEvaluationResult,
} from './values.js';

export type SelectReturnType = Raw;
export type SelectSingleReturnType = ScalarValue | Node | null;

export type SelectedValue = SelectSingleReturnType;

export interface XPathSelect {
  (expression: string, node: Node, single?: false): SelectReturnType;
  (expression: string, node: Node, single: true): SelectSingleReturnType;
}

/** An expression whose syntax has been checked. Its names are resolved by each evaluation. */
export class XPathEvaluator {
  constructor(private readonly text: string) {
    if (typeof text !== 'string') throw new TypeError('The expression must be a string.');
    java.check(text, new Request({}));
  }

  evaluate(options?: XPathEvaluateOptions): XPathEvaluationResult {
    return wrap(java.evaluate(this.text, new Request(options ?? {})));
  }

  evaluateBoolean(options?: XPathEvaluateOptions): boolean {
    return this.evaluate(options).booleanValue();
  }

  evaluateNumber(options?: XPathEvaluateOptions): number {
    return this.evaluate(options).numberValue();
  }

  evaluateString(options?: XPathEvaluateOptions): string {
    return this.evaluate(options).stringValue();
  }

  evaluateNodeSet(options?: XPathEvaluateOptions): XNodeSet {
    return this.evaluate(options).nodeset();
  }

  select(options?: XPathEvaluateOptions): Node[] {
    return this.evaluateNodeSet(options).raw;
  }

  select1(options?: XPathEvaluateOptions): Node | null {
    return this.evaluateNodeSet(options).first();
  }
}

export function parse(expression: string): XPathEvaluator {
  return new XPathEvaluator(expression);
}

export function selectWithResolver(
  expression: string,
  node: Node,
  resolver?: XPathNSResolver | null,
  single?: false,
): SelectReturnType;
export function selectWithResolver(
  expression: string,
  node: Node,
  resolver: XPathNSResolver | null | undefined,
  single: boolean | undefined,
): SelectSingleReturnType;
export function selectWithResolver(
  expression: string,
  node: Node,
  resolver?: XPathNSResolver | null,
  single?: boolean,
): SelectReturnType | SelectSingleReturnType {
  const { raw } = parse(expression).evaluate({
    node,
    namespaces: (prefix: string) =>
      typeof resolver === 'function' ? resolver(prefix) : resolver?.lookupNamespaceURI(prefix),
    isHtml: documentOf(node)?.contentType === 'text/html',
  });
  return single && Array.isArray(raw) ? (raw[0] ?? null) : raw;
}

/** A `select` that knows these prefixes. */
export function useNamespaces(namespaces: Record<string, string> | null): XPathSelect {
  const resolver = (prefix: string | null) => namespaces?.[prefix ?? ''] ?? null;
  return ((expression: string, node: Node, single?: boolean) =>
    selectWithResolver(expression, node, resolver, single)) as XPathSelect;
}

/** The nodes that an expression selects, or its value if that is not a node-set. */
export const select: XPathSelect = useNamespaces(null);

export function select1(expression: string, node: Node): SelectSingleReturnType {
  return select(expression, node, true);
}
