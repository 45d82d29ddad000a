// Native XSLT has no loader, and reads only by address. So each file gets a blob: address, and each
// stylesheet is rewritten to ask for those. No request reaches a server.
import { fileAt } from '../engine/addresses.js';
import type { Files } from '../engine/job.js';
import { rewriteDocumentCalls } from './document-calls.js';
import { parseXml } from './native-documents.js';

const XSL = 'http://www.w3.org/1999/XSL/Transform';
const NOWHERE = 'about:invalid';

/** The shortest reference that leads from one address to another on the same host. */
function relative(base: string, url: string): string {
  const [from, to] = [base.split('/').slice(0, -1), url.split('/')];
  while (from.length && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return '../'.repeat(from.length) + to.join('/');
}

export class NativeFiles {
  /** Whether a stylesheet computes an address, which can only be followed for one node at a time. */
  computesAddresses = false;
  private readonly addresses = new Map<string, string>();
  private readonly modules = new Map<string, Promise<string>>();
  private readonly blobs: string[] = [];

  /** `documents` are the addresses of the source and of all that `document()` is known to read. */
  constructor(
    private readonly files: Files,
    readonly documents: string[],
  ) {}

  document(url: string): string {
    const file = fileAt(url, this.files);
    const address = this.addresses.get(url) ?? (file ? this.publish(file) : NOWHERE);
    this.addresses.set(url, address);
    return address;
  }

  /** Its imports must not form a cycle. */
  module(url: string): Promise<string> {
    const address = this.modules.get(url) ?? this.rewrite(url);
    this.modules.set(url, address);
    return address;
  }

  release(): void {
    for (const address of this.blobs) URL.revokeObjectURL(address);
  }

  private publish(content: Blob | string): string {
    const address = URL.createObjectURL(new Blob([content], { type: 'application/xml' }));
    this.blobs.push(address);
    return address;
  }

  private async rewrite(url: string): Promise<string> {
    const module = await parseXml(this.document(url));
    if (!module) return NOWHERE;
    for (const element of module.querySelectorAll('*')) {
      const isInstruction = element.namespaceURI === XSL;
      for (const attribute of element.attributes) {
        const { name, value } = attribute;
        if (isInstruction && name === 'href' && /^(import|include)$/.test(element.localName)) {
          attribute.value = await this.module(new URL(value, url).href);
        } else if (isInstruction || value.includes('{')) {
          attribute.value = rewriteDocumentCalls(value, (argument) => this.redirect(argument, url));
        }
      }
    }
    return this.publish(new XMLSerializer().serializeToString(module.documentElement));
  }

  /** An XPath for the address that stands in for what `argument` gives. */
  private redirect(argument: string, moduleUrl: string): string {
    const literal = /^\s*(?:'([^']*)'|"([^"]*)")\s*$/.exec(argument);
    if (literal)
      return `'${this.document(new URL(literal[1] ?? literal[2] ?? '', moduleUrl).href)}'`;
    this.computesAddresses = true;
    const folders = new Set([moduleUrl, ...this.documents].map((url) => new URL('.', url).href));
    const table = this.documents
      .flatMap((url) => {
        const ways = [...folders].map((folder) => relative(folder, url));
        const hrefs = [...ways, ...ways.map((way) => `./${way}`), new URL(url).pathname];
        return hrefs.map((href) => `|${href.replaceAll("'", '%27')}=${this.document(url)}`);
      })
      .join('');
    return `substring-before(substring-after('${table}|', concat('|', ${argument}, '=')), '|')`;
  }
}
