// Turns a result into a page for a sandboxed frame.
import { element, XHTML } from './dom.js';

/** More than this is slow to lay out. */
const LONGEST_TEXT = 500_000;
const SVG = 'http://www.w3.org/2000/svg';
export const RESULT_CSS = new URL('result.css', location.href).href;

export function shortened(text: string): string {
  if (text.length <= LONGEST_TEXT) return text;
  return `${text.slice(0, LONGEST_TEXT)}\n… and ${text.length - LONGEST_TEXT} more characters`;
}

/** A page in the site's own style, for results that bring none. */
function plainPage(...content: Node[]): Document {
  const page = document.implementation.createHTMLDocument('Result');
  page.head.append(Object.assign(element('link'), { rel: 'stylesheet', href: RESULT_CSS }));
  page.body.className = 'example';
  page.body.append(...content);
  return page;
}

export function textPage(text: string): Document {
  return plainPage(element('pre', shortened(text)));
}

/** HTML, XHTML and SVG show as themselves, and other XML as text. */
export function pageOfDocument(result: Document): Document {
  const root = result.documentElement;
  if (root?.namespaceURI === XHTML && root.localName === 'html') return result;
  if (root?.namespaceURI === SVG) return plainPage(root);
  return textPage(new XMLSerializer().serializeToString(result));
}

export function pageOfText(result: string): Document {
  const parse = (type: DOMParserSupportedType) => new DOMParser().parseFromString(result, type);
  if (/^<\?xml\s/.test(result)) {
    const xml = parse('application/xml');
    return xml.querySelector('parsererror') ? textPage(result) : pageOfDocument(xml);
  }
  if (!/^\s*</.test(result)) return textPage(result);
  const html = parse('text/html');
  if (/<(html|body)[\s>]/i.test(result)) return html;
  const isHtml = !(html.body.firstElementChild instanceof HTMLUnknownElement);
  return isHtml ? plainPage(...html.head.childNodes, ...html.body.childNodes) : textPage(result);
}

export function show(page: Document, frame: HTMLIFrameElement): void {
  const html = document.implementation.createHTMLDocument().importNode(page.documentElement, true);
  // Otherwise its links, even those to a fragment, would lead into this site.
  html.prepend(Object.assign(element('base'), { href: 'about:srcdoc' }));
  // A new frame, since each change of srcdoc would add an entry to the history.
  frame.replaceWith(Object.assign(frame.cloneNode(), { srcdoc: html.outerHTML }));
}
