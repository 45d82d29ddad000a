import { type LoadedScript, requestStylesheet } from '../page/head-start.js';
import { engine } from './engine.js';

const XHTML = 'http://www.w3.org/1999/xhtml';
const newScript = (owner: Document) => owner.createElementNS(XHTML, 'script') as LoadedScript;

/** Called as the root element appears, when it cannot yet be told whether the page has our script. */
export function takeXmlPage(instruction: ProcessingInstruction): void {
  // The site's own script could not read the stylesheet of a local page.
  const isLocal = location.protocol === 'file:';
  const placeholder = newScript(document);
  if (!isLocal) placeholder.headStart = requestStylesheet(instruction);
  // The parser goes on filling the XML there, but nothing in it is painted or run.
  const held = new Document();
  for (const node of [...document.childNodes]) held.append(node);
  document.append(placeholder);
  placeholder.understudyLoader = newScript(held);

  function showUnlessShown(): void {
    if (!('understudyPage' in document)) engine().showPage(placeholder);
  }

  function whenParsed(): void {
    const own = isLocal
      ? undefined
      : [...held.getElementsByTagNameNS(XHTML, 'script')].find(isOurs);
    try {
      if (own) placeholder.append(copyOf(own as LoadedScript, showUnlessShown));
      else showUnlessShown();
    } catch {
      // Trusted Types bar the copy.
      showUnlessShown();
    }
  }

  // After an error in the XML, there may be no DOMContentLoaded.
  document.addEventListener('readystatechange', whenParsed, { once: true });
}

const isOurs = (script: Element) =>
  /(polyfill|xslt-loader|understudy)[^/]*$/.test(script.getAttribute('src') ?? '');

/** The site's script, to be run as the loader runs it, with its own version and settings. */
function copyOf(own: LoadedScript, afterwards: () => void): LoadedScript {
  const script = newScript(document);
  for (const { name, value } of own.attributes) {
    if (name !== 'xmlns') script.setAttribute(name, value);
  }
  if (script.src.includes('xslt-loader')) {
    script.src = script.src.replace(/[^/?]*(\?|$)/, 'xslt-polyfill.min.js$1');
    script.removeAttribute('integrity');
  }
  script.understudyLoader = own;
  script.onload = afterwards;
  script.onerror = afterwards;
  return script;
}
