import { FontoApi } from '#engine';
import { settings } from '../../settings.js';
import { documentOf, documentWriter, domFacade, type IDomFacade, namespaceAt } from '../dom.js';
import { type EvaluableExpression, textOf } from './expressions.js';
import type { Header } from './modules.js';
import { Language, type Options, ReturnType, type Untyped, type Variables } from './options.js';
import { measured } from './profiler.js';

const LANGUAGES = Object.values(Language);

/** The arguments of one call with their defaults filled in, as the engine reads them. */
export class Request {
  readonly facade: IDomFacade;
  readonly options: Options;

  constructor(
    readonly contextItem: unknown,
    facade?: IDomFacade | null,
    readonly variables?: Variables | null,
    options?: Options | null,
  ) {
    this.facade = facade ?? domFacade;
    this.options = options ?? {};
  }

  get language(): string {
    const language = this.options.language ?? Language.XPATH_3_1_LANGUAGE;
    if (!LANGUAGES.includes(language)) throw new TypeError(`There is no language ${language}.`);
    return language;
  }

  /** The namespaces of `moduleImports`, with spaces between them. */
  get imports(): string {
    return Object.values(this.options.moduleImports ?? {}).join(' ');
  }

  /** Imports find only registered modules, whatever location they give. */
  locate(_importer: string, _reference: string): string | null {
    return null;
  }

  get factory(): unknown {
    return this.options.nodesFactory ?? documentOf(this.contextItem) ?? globalThis.document;
  }

  get writer(): unknown {
    return this.options.documentWriter ?? documentWriter;
  }

  get dynamicContext(): unknown {
    return { currentContext: this.options.currentContext ?? null, domFacade: this.facade };
  }

  namespaceOf(prefix: string): string | null {
    const { moduleImports, namespaceResolver } = this.options;
    if (moduleImports && Object.hasOwn(moduleImports, prefix)) return moduleImports[prefix] ?? null;
    return namespaceResolver
      ? (namespaceResolver(prefix) ?? null)
      : namespaceAt(this.contextItem, prefix);
  }

  functionName(prefix: string, localName: string, arity: number): string | null {
    const { functionNameResolver, defaultFunctionNamespaceURI: uri } = this.options;
    const name = functionNameResolver?.({ prefix, localName }, arity);
    if (name) return `Q{${name.namespaceURI}}${name.localName}`;
    return uri === undefined || prefix ? null : `Q{${uri}}${localName}`;
  }

  log(message: string): void {
    if (this.options.logger) this.options.logger.trace(message);
    else console.log(message);
  }
}

export const java = FontoApi as {
  attach(settings: unknown): void;
  evaluate(text: string, request: Request, returnType: ReturnType): Untyped;
  evaluateUpdating(
    text: string,
    request: Request,
    returnType: ReturnType,
    simpleType: ReturnType,
  ): { pendingUpdateList: object[]; xdmValue: Untyped };
  compile(text: string, request: Request): void;
  applyUpdates(list: object[], request: Request): void;
  registerModule(text: string): string;
  readHeader(text: string): Header;
  checkModules(request: Request): void;
  claimPrefix(prefix: string): string;
  registerFunction(
    uri: string,
    local: string,
    parameterTypes: string[],
    resultType: string,
    callback: unknown,
  ): void;
  typedValue(type: string, value: unknown, request: Request): unknown;
};

java.attach(settings);

/** Evaluates an expression that makes no updates. */
export function run(
  expression: EvaluableExpression,
  request: Request,
  returnType?: ReturnType | null,
): Untyped {
  const text = textOf(expression);
  return measured(text, () =>
    returnType === ReturnType.ASYNC_ITERATOR
      ? iterate(java.evaluate(text, request, ReturnType.ALL_RESULTS))
      : java.evaluate(text, request, returnType ?? ReturnType.ANY),
  );
}

/** Evaluates a query without applying its updates. `simpleType` is the default for one that has none. */
export function runUpdating(
  query: EvaluableExpression,
  request: Request,
  returnType?: ReturnType,
  simpleType = ReturnType.ANY,
) {
  return java.evaluateUpdating(
    textOf(query),
    request,
    returnType ?? ReturnType.ANY,
    returnType ?? simpleType,
  );
}

async function* iterate(items: unknown[]) {
  yield* items;
}
