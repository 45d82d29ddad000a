import { domFacade, namespaceAt } from '../dom.js';
import { isNodeLike } from './guards.js';
import { type Raw, unwrap, wrap, type XPathEvaluationResult, type XPathValue } from './values.js';

export interface XPathFunctionContext {
  contextNode: Node;
  contextPosition: number;
  contextSize: number;
}

export type XPathFunction = (
  context: XPathFunctionContext,
  ...args: XPathEvaluationResult[]
) => XPathValue;

/** A table of names, a function of a name, or an object with such a function as a method. */
type Resolver<Method extends string, Detail, T> =
  | Record<string, T>
  | ((name: string, detail: Detail) => T | null | undefined)
  | Record<Method, (name: string, detail: Detail) => T | null | undefined>;

export type XPathNamespaceResolver = Resolver<'getNamespace', Node, string>;
export type XPathVariableResolver = Resolver<'getVariable', string, XPathValue>;
export type XPathFunctionResolver = Resolver<'getFunction', string, XPathFunction>;

type Basic<Given> = Extract<Given, (...args: never[]) => unknown>;
export type XPathNamespaceBasicResolver = Basic<XPathNamespaceResolver>;
export type XPathVariableBasicResolver = Basic<XPathVariableResolver>;
export type XPathFunctionBasicResolver = Basic<XPathFunctionResolver>;

export interface XPathEvaluateOptions {
  node?: Node;
  position?: number;
  size?: number;
  /** A prefix that this does not know is looked up at the node. */
  namespaces?: XPathNamespaceResolver;
  variables?: XPathVariableResolver;
  functions?: XPathFunctionResolver;
  /** Whether an element name without a prefix also matches in a default namespace. */
  allowAnyNamespaceForNoPrefix?: boolean;
  /** As `allowAnyNamespaceForNoPrefix`, and element names match in any case. */
  isHtml?: boolean;
}

function resolve<Method extends string, Detail, T>(
  resolver: Resolver<Method, Detail, T> | undefined,
  method: Method,
  name: string,
  detail: Detail,
): T | null {
  if (typeof resolver === 'function') return resolver(name, detail) ?? null;
  const members = (resolver ?? {}) as Record<string, unknown>;
  const own = members[method];
  if (typeof own === 'function') return own.call(resolver, name, detail) ?? null;
  const inherited = (Object.prototype as Record<string, unknown>)[name];
  return members[name] === inherited ? null : ((members[name] as T) ?? null);
}

/** The options of one call with their defaults filled in, as the engine reads them. */
export class Request {
  readonly facade = domFacade;
  readonly node: Node | undefined;
  readonly position: number;
  readonly size: number;
  readonly isHtml: boolean;
  readonly anyNamespace: boolean;

  constructor(private readonly options: XPathEvaluateOptions) {
    this.node = options.node;
    this.position = options.position ?? 1;
    this.size = options.size ?? 1;
    this.isHtml = Boolean(options.isHtml);
    this.anyNamespace = options.allowAnyNamespaceForNoPrefix ?? this.isHtml;
    if (this.node != null && !isNodeLike(this.node)) {
      throw new TypeError('The context node is not a DOM node.');
    }
    const { position, size } = this;
    if (!Number.isInteger(position) || !Number.isInteger(size) || position < 1 || position > size) {
      throw new RangeError(`The context position ${position} does not fit the size ${size}.`);
    }
  }

  namespaceOf(prefix: string): string | null {
    const node = this.node as Node;
    const given = resolve(this.options.namespaces, 'getNamespace', prefix, node);
    // xmldom looks nothing up from a document node.
    return given || namespaceAt((node as Document | undefined)?.documentElement ?? node, prefix);
  }

  variableOf(local: string, uri: string): Raw | null {
    return unwrap(resolve(this.options.variables, 'getVariable', local, uri));
  }

  functionOf(local: string, uri: string): unknown {
    const found = resolve(this.options.functions, 'getFunction', local, uri);
    if (!found) return null;
    return (context: XPathFunctionContext, ...args: Raw[]) =>
      unwrap(found(context, ...args.map(wrap))) ?? [];
  }
}
