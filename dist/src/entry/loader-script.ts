// Loads xslt-polyfill.min.js from this script's folder, if the browser needs it. It must stay under 1 KB.
const page = document;
const tag = page.currentScript as HTMLScriptElement;
const isXml = page.contentType !== 'text/html';
// Where XSLT is native, no script of a page with a stylesheet runs.
const isXmlPage =
  isXml &&
  !('understudyPage' in page) &&
  [...page.childNodes].some(
    (node) =>
      node.nodeName === 'xml-stylesheet' && /type\s*=\s*.[^'"]*x[sm]l/.test(`${node.nodeValue}`),
  );

function hasProcessor() {
  try {
    return new XSLTProcessor();
  } catch {
    return false;
  }
}

if (isXmlPage || 'force' in tag.dataset || !hasProcessor()) {
  const script = page.createElementNS(tag.namespaceURI, 'script') as HTMLScriptElement;
  const same = (text: string) => text;
  let url = tag.src.replace(/[^/?]*(\?|$)/, 'xslt-polyfill.min.js$1');
  let trust = same;
  try {
    // @ts-expect-error: TypeScript's DOM has no Trusted Types yet.
    const policy = trustedTypes.createPolicy('xslt-loader', {
      createHTML: same,
      createScriptURL: same,
    });
    url = policy.createScriptURL(url);
    trust = (html) => policy.createHTML(html);
  } catch {}
  Object.assign(script.dataset, tag.dataset);
  Object.assign(script, { src: url, async: false, understudyLoader: tag });
  if (tag.nonce) script.setAttribute('nonce', tag.nonce);
  if (isXmlPage) {
    // Out of the page, the XML is neither painted nor run while the polyfill is on its way.
    const held = new Document();
    const move = (from: Document, to: Document) => {
      while (from.firstChild) to.append(from.firstChild);
    };
    move(page, held);
    script.onerror = () => {
      script.remove();
      move(held, page);
    };
    page.append(script);
  } else if (isXml || tag.async || page.readyState !== 'loading') {
    tag.after(script);
  } else {
    page.write(trust(script.outerHTML));
  }
}

export {};
