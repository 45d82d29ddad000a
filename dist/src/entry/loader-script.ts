// Loads xslt-polyfill.min.js from this script's folder, if the browser needs it. It must stay under 1 KB,
// which leaves no room for the shield: in HTML it uses only what is older than any page.
import {
  isXml,
  type LoadedScript,
  requestStylesheet,
  stylesheetInstruction,
} from '../page/head-start.js';

const page = document;
const tag = page.currentScript as HTMLScriptElement;
const settings = tag.dataset;
// Where XSLT is native, no script of a page with a stylesheet runs.
const instruction = stylesheetInstruction(page);

let isNeeded = instruction || 'force' in settings;
try {
  new XSLTProcessor();
} catch {
  isNeeded = true;
}

if (isNeeded) {
  const script = page.createElementNS(tag.namespaceURI, 'script') as LoadedScript;
  const same = (text: string) => text;
  let trust = { createHTML: same, createScriptURL: same };
  try {
    // @ts-expect-error: TypeScript's DOM has no Trusted Types yet.
    trust = trustedTypes.createPolicy('xslt-loader', trust);
  } catch {}
  for (const key in settings) script.dataset[key] = settings[key];
  script.src = trust.createScriptURL(tag.src.replace(/[^/?]*(\?|$)/, 'xslt-polyfill.min.js$1'));
  script.async = false;
  script.understudyLoader = tag;
  script.setAttribute('nonce', tag.nonce as string);
  if (instruction) {
    script.headStart = requestStylesheet(instruction);
    // Out of the page, the XML is neither painted nor run while the polyfill is on its way.
    const held = new Document();
    const move = (from: Document, to: Document) =>
      [...from.childNodes].map((node) => to.append(node));
    move(page, held);
    script.onerror = () => {
      script.remove();
      move(held, page);
    };
    page.append(script);
  } else if (isXml(page) || tag.async || page.readyState !== 'loading') {
    tag.appendChild(script);
  } else {
    page.write(trust.createHTML(script.outerHTML));
  }
}
