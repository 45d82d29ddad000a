// The types of the Java classes that the engine exports.
import type { inheritEncoding } from './page/inherit-encoding.js';
import type { standBy } from './page/stand-by.js';
import type { Limits, XdmError } from './types.js';

export interface Processor {
  importStylesheet(node: Node, baseUri: string | null): void;
  setLoader(loader: unknown): void;
  transformToFragment(source: Node, owner: Document): DocumentFragment | null;
  transformToDocument(source: Node): Document | null;
  setParameter(namespace: string, name: string, value: string | Node): void;
  getParameter(namespace: string, name: string): string | Node | null;
  removeParameter(namespace: string, name: string): void;
  clearParameters(): void;
  reset(): void;
  lastError(): XdmError | null;
}

export interface Settings {
  setLimits(limits: Limits | DOMStringMap): void;
  newProcessor(): Processor;
}

export interface SmallEngine {
  newSettings(): Settings;
  Pages: {
    start(
      settings: Settings,
      script: Element,
      inherit: typeof inheritEncoding,
      onDemand: typeof standBy | null,
    ): void;
    render(
      settings: Settings,
      inherit: typeof inheritEncoding,
      url: string,
      target: Element,
      options: object | null,
      resolve: (frame: HTMLIFrameElement) => void,
      reject: (error: XdmError) => void,
    ): void;
  };
}
