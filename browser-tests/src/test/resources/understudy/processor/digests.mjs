// Digests of what this page's XSLTProcessor makes of cases of the XSLT 1.0 suites.
import { describe } from './describe.mjs';

const DIGEST_BYTES = 6;

/** Unlike DOMParser, a request gives the document its address and reads its encoding. */
function load(path) {
  const request = new XMLHttpRequest();
  request.open('GET', `/suites/${path}`);
  request.overrideMimeType('text/xml');
  request.send();
  return new Promise((loaded) =>
    request.addEventListener('loadend', () => loaded(request.responseXML)),
  );
}

async function digest(result) {
  const text = describe(result);
  if (text === null) return '-';
  const hash = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  const bytes = new Uint8Array(hash, 0, DIGEST_BYTES);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

async function digestsOf(path) {
  const [sheet, source] = await Promise.all([load(`${path}.xsl`), load(`${path}.xml`)]);
  if (!sheet || !source) return ['-', '-'];
  const processor = new XSLTProcessor();
  processor.importStylesheet(sheet);
  return [
    await digest(processor.transformToDocument(source)),
    await digest(processor.transformToFragment(source, document)),
  ];
}

/** For each case, the digests of its document and of its fragment. */
export const digests = (paths) => Promise.all(paths.map(digestsOf));
