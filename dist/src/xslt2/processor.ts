import { PageResults } from '#engine';
import { parseXML, toXML } from '../select/query.js';
import { refuse } from '../transform/arguments.js';
import type { Results } from '../transform/engine.js';
import type { RunOptions } from '../transform/options.js';
import { web } from '../transform/platform.js';
import type { XdmError } from '../types.js';
import { isNode } from '../xslt-processor.js';
import { type Form, Imported, type Input, optionFor } from './imported.js';

/** `name` or `{uri}name`; or a namespace and a local name, as `XSLTProcessor` takes them. */
type Name = [name: string] | [namespace: string | null, localName: string];

/** With an initial template, there need not be one. */
type Source = Input | null;

const NOTHING: never[] = [];

function keyOf(parts: unknown[]): string {
  const name = `${parts.at(-1)}`.replace(/^Q(?=\{)/, '').replace(/^\{\}/, '');
  return parts.length > 1 && parts[0] ? `{${parts[0]}}${name}` : name;
}

function callback<F>(given: F | null | undefined): F | null {
  if (given == null || typeof given === 'function') return given ?? null;
  throw new TypeError('XSLT2Processor: the argument is not a function.');
}

/** The given document; else the page; else the source's. */
function documentFor(given: Document | null | undefined, source?: Source): Document {
  const near = given ?? globalThis.document ?? source;
  if (!isNode(near)) throw new TypeError('XSLT2Processor needs a document to make nodes in.');
  return near.ownerDocument ?? (near as Document);
}

/** The XSLT 2.0 and 3.0 processor of Frameless and Saxon-CE. */
export class XSLT2Processor {
  static readonly parseXML = parseXML;
  static readonly serializeXML = (node: Node): string => toXML(node);

  #imported: Imported | null = null;
  #parameters = new Map<string, unknown>();
  #mode: string | null = null;
  #template: string | null = null;
  #baseOutputUri: string | null = null;
  #results = new Map<string, Node>();
  #success: ((processor: XSLT2Processor) => void) | null = null;
  #errorHandler: ((error: XdmError) => void) | null = null;

  constructor(stylesheet?: Input) {
    if (stylesheet != null) this.#imported = new Imported(optionFor('stylesheet', stylesheet));
  }

  /** A transform need not wait for the promise: it then loads what is missing synchronously. */
  importStylesheet(stylesheet: Input): Promise<this> {
    this.#imported = new Imported(optionFor('stylesheet', stylesheet));
    const loaded = this.#imported.load(this.#options(null)).then(() => this);
    const handler = this.#errorHandler;
    if (handler) loaded.catch(handler);
    return loaded;
  }

  importStylesheetURI(uri: string | URL): Promise<this> {
    return this.importStylesheet(uri);
  }

  transformToDocument(source?: Source): Document | null {
    return this.#run(source, 'document', documentFor(null, source)) as Document | null;
  }

  /** For an HTML document the result is HTML, unless the stylesheet declares another method. */
  transformToFragment(source?: Source, owner?: Document | null): DocumentFragment | null {
    const page = documentFor(owner, source);
    const form = page.contentType === 'text/html' ? 'html-by-default' : 'fragment';
    return this.#run(source, form, page) as DocumentFragment | null;
  }

  transform(source?: Source): DocumentFragment | null {
    return this.transformToFragment(source);
  }

  transformToHTMLFragment(source?: Source, owner?: Document | null): DocumentFragment | null {
    return this.#run(source, 'html', documentFor(owner, source)) as DocumentFragment | null;
  }

  /** Appends the principal result to the body, and each `href="#id"` result to that element. */
  updateHTMLDocument(source?: Source, target?: Document | null): void {
    this.#run(source, 'page', documentFor(target, source));
  }

  #options(source: Source | undefined): RunOptions {
    const parameters = [...this.#parameters].map(([name, value]) => [name, value ?? NOTHING]);
    return {
      ...(source == null ? {} : optionFor('source', source)),
      stylesheetParams: Object.fromEntries(parameters),
      initialMode: this.#mode ?? undefined,
      initialTemplate: this.#template ?? undefined,
      baseOutputUri: this.#baseOutputUri ?? undefined,
    };
  }

  #run(source: Source | undefined, form: Form, owner: Document): Node | null {
    const options = this.#options(source);
    let results: Results<Node>;
    this.#results.clear();
    try {
      if (!this.#imported)
        refuse('there is no stylesheet; call importStylesheet first', 'XTSE0165');
      results = this.#imported.runSync(options, form, owner);
      if (form === 'page') PageResults.insert(results, owner, null);
    } catch (error) {
      if (!this.#errorHandler) throw error;
      this.#errorHandler(error as XdmError);
      return null;
    }
    for (const { uri, value } of results.slice(1)) this.#results.set(uri, value);
    this.#success?.(this);
    return results[0].value;
  }

  /** The addresses of the last transform's result documents. */
  getResultDocuments(): string[] {
    return [...this.#results.keys()];
  }

  /** The address may be relative to the base output URI. */
  getResultDocument(uri: string | URL): Node | null {
    const absolute = (each: string | URL) => web.toUrl(each, this.#baseOutputUri ?? undefined);
    return [...this.#results].find(([each]) => absolute(each) === absolute(uri))?.[1] ?? null;
  }

  setBaseOutputURI(uri: string | URL | null): void {
    this.#baseOutputUri = uri ? web.toUrl(uri) : null;
  }

  /** Null is the empty sequence, where `removeParameter` brings the default back. */
  setParameter(...args: [...Name, value: unknown]): void {
    if (args.length < 2) throw new TypeError('setParameter needs a name and a value.');
    this.#parameters.set(keyOf(args.slice(0, -1)), args.at(-1));
  }

  getParameter(...name: Name): unknown {
    return this.#parameters.get(keyOf(name)) ?? null;
  }

  removeParameter(...name: Name): void {
    this.#parameters.delete(keyOf(name));
  }

  clearParameters(): void {
    this.#parameters.clear();
  }

  setInitialMode(name: string | null): void {
    this.#mode = name || null;
  }

  getInitialMode(): string | null {
    return this.#mode;
  }

  setInitialTemplate(name: string | null): void {
    this.#template = name || null;
  }

  getInitialTemplate(): string | null {
    return this.#template;
  }

  /** The function is called after each transform that succeeds. */
  setSuccess(success: ((processor: XSLT2Processor) => void) | null): void {
    this.#success = callback(success);
  }

  getSuccess(): ((processor: XSLT2Processor) => void) | null {
    return this.#success;
  }

  /** With a handler, a transform that fails returns null instead of throwing. */
  setErrorHandler(handler: ((error: XdmError) => void) | null): void {
    this.#errorHandler = callback(handler);
  }

  parseXML(text: string): Document {
    return parseXML(text);
  }

  serializeXML(node: Node): string {
    return toXML(node);
  }

  reset(): void {
    this.#parameters.clear();
    this.#results.clear();
    this.#imported = this.#mode = this.#template = this.#baseOutputUri = null;
    this.#success = this.#errorHandler = null;
  }
}
