import type { Processor, Settings } from './bridge.js';
import type { XdmError } from './types.js';

/** Gives a module as a document or as text; or nothing, to have it fetched as usual. */
export type StylesheetLoader = (href: string, baseUri: string) => Node | string | null | undefined;

export interface XSLTProcessor {
  importStylesheet(style: Node, baseUri?: string): void;
  transformToFragment(source: Node, owner: Document): DocumentFragment | null;
  transformToDocument(source: Node): Document | null;
  setParameter(namespaceURI: string | null, localName: string, value: unknown): void;
  getParameter(namespaceURI: string | null, localName: string): string | Node | null;
  removeParameter(namespaceURI: string | null, localName: string): void;
  clearParameters(): void;
  reset(): void;
  /** Why the last transform gave null. */
  readonly lastError: XdmError | null;
  readonly engine: { setStylesheetLoader(loader: StylesheetLoader | null): void };
}

export type XSLTProcessorConstructor = new () => XSLTProcessor;

/** Judges by its members, since each frame and each DOM library has classes of its own. */
export function isNode(value: unknown): value is Node {
  const candidate = value as Partial<Node> | null | undefined;
  return typeof candidate?.nodeType === 'number' && typeof candidate.cloneNode === 'function';
}

function node(value: unknown, what = 'a Node'): Node {
  if (!isNode(value) || (what === 'a Document' && value.nodeType !== 9)) {
    throw new TypeError(`XSLTProcessor: the argument is not ${what}.`);
  }
  return value;
}

/** The class, with the shape that WebIDL gives the native one. */
export function defineXSLTProcessor(
  settings: Pick<Settings, 'newProcessor'>,
): XSLTProcessorConstructor {
  const states = new WeakMap<object, Processor>();

  class XSLTProcessor {
    constructor() {
      states.set(this, settings.newProcessor());
    }
    get lastError() {
      return states.get(this)?.lastError() ?? null;
    }
    get engine() {
      return {
        setStylesheetLoader: (loader: unknown) => states.get(this)?.setLoader(loader ?? null),
      };
    }
  }

  /** `required` is the number of arguments that a call must have. */
  function method(
    name: string,
    required: number,
    run: (state: Processor, ...args: unknown[]) => unknown,
  ) {
    function operation(this: object, ...args: unknown[]) {
      const state = states.get(this);
      if (!state) throw new TypeError('Illegal invocation');
      if (args.length < required) {
        throw new TypeError(
          `XSLTProcessor.${name} needs ${required} arguments, but has ${args.length}.`,
        );
      }
      return run(state, ...args);
    }
    Object.defineProperty(operation, 'name', { value: name });
    Object.defineProperty(operation, 'length', { value: required });
    Object.assign(XSLTProcessor.prototype, { [name]: operation });
  }

  method('importStylesheet', 1, (state, style, base) =>
    state.importStylesheet(node(style), base ? `${base}` : null),
  );
  method('transformToFragment', 2, (state, source, owner) =>
    state.transformToFragment(node(source), node(owner, 'a Document') as Document),
  );
  method('transformToDocument', 1, (state, source) => state.transformToDocument(node(source)));
  method('setParameter', 3, (state, uri, name, value) =>
    state.setParameter(`${uri ?? ''}`, `${name}`, isNode(value) ? value : `${value}`),
  );
  method('getParameter', 2, (state, uri, name) => state.getParameter(`${uri ?? ''}`, `${name}`));
  method('removeParameter', 2, (state, uri, name) =>
    state.removeParameter(`${uri ?? ''}`, `${name}`),
  );
  method('clearParameters', 0, (state) => state.clearParameters());
  method('reset', 0, (state) => state.reset());

  const label = { value: 'XSLTProcessor', configurable: true };
  Object.defineProperty(XSLTProcessor, 'name', label);
  Object.defineProperty(XSLTProcessor.prototype, Symbol.toStringTag, label);
  return XSLTProcessor as unknown as XSLTProcessorConstructor;
}
