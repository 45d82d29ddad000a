import { SelectApi } from '#engine';
import { addFunctionNS, registerNamespacePrefix } from './declare.js';
import { handle } from './requests.js';
import type { AddedFunction } from './types.js';

const LOCAL_FUNCTIONS = 'http://www.w3.org/2005/xquery-local-functions';

/** The prefix and the name that a signature starts with. */
const SIGNATURE = /^\s*(?:([^\s:(]+):)?([^\s:(]+)\s*\(/;

/**
 * Adds the functions of an ES module that exports `functions`, or of an HTML page that holds
 * `<fx-function>` elements. With a prefix, they are called as `prefix:name()`.
 */
export async function loadFunctionLibrary(
  src: string | URL,
  options: { prefix?: string | null } = {},
): Promise<void> {
  const url = new URL(src, globalThis.document?.baseURI ?? globalThis.location?.href);
  try {
    const functions = await (/\.[cm]?js$/.test(url.pathname) ? fromModule(url) : fromResponse(url));
    for (const each of functions) register(each, options.prefix, url);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new Error(`Cannot load the function library ${url}: ${reason}`, { cause });
  }
}

async function fromModule(url: URL): Promise<AddedFunction[]> {
  const { functions } = await import(/* webpackIgnore: true */ /* @vite-ignore */ url.href);
  if (!Array.isArray(functions)) throw new TypeError('it does not export an array named functions');
  return functions;
}

async function fromResponse(url: URL): Promise<AddedFunction[]> {
  let html = await handle('get', url.href);
  if (html === null) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    if (response.headers.get('Content-Type')?.includes('javascript')) return fromModule(url);
    html = await response.text();
  }
  // In a textarea, the tags of an XQuery constructor and a script's `a<b` stay text.
  const source = `${html}`
    .replace(/<fx-function(?=[\s>])/gi, '<textarea data-fx-function')
    .replace(/<\/fx-function\s*>/gi, '</textarea>');
  const page = new DOMParser().parseFromString(source, 'text/html');
  const elements = Array.from(page.querySelectorAll('[data-fx-function]'));
  if (elements.length === 0) throw new Error('it has no fx-function element');
  return Promise.all(elements.map(fromElement));
}

async function fromElement(element: Element): Promise<AddedFunction> {
  const signature = element.getAttribute('signature') ?? '';
  const type = element.getAttribute('type') ?? 'text/xpath';
  const functionBody = element.textContent ?? '';
  if (!signature) throw new Error('an fx-function has no signature');
  if (!type.includes('javascript')) return { signature, type, functionBody };
  // The page's own code becomes a module, so that the package needs no eval.
  const parameters = signature.match(/\$[^\s,)]+/g) ?? [];
  const names = parameters.map((name) => name.replace(/[-.:]/g, '_'));
  const source = `export default (${names}) => {\n${functionBody}\n};`;
  const blob = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  try {
    return Object.assign(
      (await import(/* webpackIgnore: true */ /* @vite-ignore */ blob)).default,
      { signature },
    );
  } finally {
    URL.revokeObjectURL(blob);
  }
}

function register(added: AddedFunction, chosen: string | null | undefined, url: URL): void {
  const [, own, written] = SIGNATURE.exec(added?.signature ?? '') ?? [];
  const name = written ?? (typeof added === 'function' ? added.name : '');
  const prefix = chosen || own;
  let namespace = prefix ? SelectApi.namespaceOf(prefix) : null;
  if (prefix && namespace === null) {
    namespace = prefix === 'local' ? LOCAL_FUNCTIONS : `${url}#${prefix}`;
    registerNamespacePrefix(namespace, prefix);
  }
  addFunctionNS(namespace, name, added);
}

/** Defines `<fx-functionlib src prefix>`. Its `ready` is the promise of its load. */
export function defineFunctionLibraryElement(): void {
  if (!globalThis.customElements || customElements.get('fx-functionlib')) return;
  customElements.define(
    'fx-functionlib',
    class extends HTMLElement {
      ready: Promise<void> | undefined;

      connectedCallback() {
        if (this.ready) return;
        const src = this.getAttribute('src');
        this.ready = src
          ? loadFunctionLibrary(src, { prefix: this.getAttribute('prefix') })
          : Promise.reject(new Error('An fx-functionlib has no src.'));
        this.ready.then(
          () => this.dispatchEvent(new Event('load')),
          (error) => {
            console.error(error, this);
            this.dispatchEvent(new ErrorEvent('error', { error, message: error.message }));
          },
        );
      }
    },
  );
}
