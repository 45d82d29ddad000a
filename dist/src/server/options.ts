import type { Limits } from '../types.js';

export interface ServerLimits extends Limits {
  /** Bytes of a page's XML and all its files together, decompressed. The default is 50,000,000. */
  maxInputSize?: number;
  /** Files that one page may load. The default is 1,000. */
  maxFiles?: number;
}

export interface ServerOptions {
  /** Gets the site's other files. It is asked only for the page's own origin, and should not follow redirects. */
  fetch?: (request: Request) => Response | Promise<Response>;
  /** Values for every stylesheet's parameters. Each becomes a string. */
  params?: Record<string, unknown>;
  /** The default is 1.0, as in browsers, whatever a stylesheet declares. */
  xsltVersion?: '1.0' | '3.0';
  /** Whether HTML pages get the polyfill, for their own calls of `XSLTProcessor`. */
  addScript?: boolean;
  /** The address of your own copy of the polyfill. By default it is served for you. */
  script?: string;
  /** Milliseconds that a page may wait for a file. The default is 10,000. */
  timeout?: number;
  limits?: ServerLimits;
  /** Takes failures, warnings and the text of `xsl:message`. The default is `console.warn`. */
  log?: (message: string) => void;
}
