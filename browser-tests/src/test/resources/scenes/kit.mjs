// Short ways to write a scene: a small site, as a map of file names to contents. Its first file is opened.
// A content is text, bytes, `{ body, type, status, delay, headers }`, or a function that gives one for each request.
// Scripts call `note(value)`, and a scene passes if it takes the notes that it took in Chromium with native XSLT.
const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
export const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';
export const SVG = 'xmlns="http://www.w3.org/2000/svg"';

/** Each character of `text` as one byte. */
export const bytes = (text) => Buffer.from(text, 'latin1');
export const declaring = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>`;
export const slow = (body, delay = 150) => ({ body, delay });
export const PICTURE = `<svg ${SVG} width="25" height="25"/>`;

export const module = (top) => `<xsl:stylesheet version="1.0" ${XSL}>${top}</xsl:stylesheet>`;
export const sheet = (body, top = '') =>
  module(`${top}<xsl:template match="/">${body}</xsl:template>`);
export const textSheet = (body, top = '') => sheet(body, `<xsl:output method="text"/>${top}`);
export const html = (body, top = '') => sheet(`<html><body>${body}</body></html>`, top);
export const xhtml = (body, head = '', top = '') =>
  sheet(`<html ${XHTML}><head>${head}</head><body>${body}</body></html>`, top);
export const value = (select) => `<xsl:value-of select="${select}"/>`;

/** A stylesheet whose HTML page notes its own text. */
export const noting = (body, top = '') =>
  html(`<p id="p">${body}</p><script>note(p.textContent)</script>`, top);

export const xmlPage = (content = '', prolog = '', href = 's.xsl') =>
  `<?xml-stylesheet type="text/xsl" href="${href}"?>${prolog}<r>${content}</r>`;
export const shown = (stylesheet, files) => ({
  'page.xml': xmlPage(),
  's.xsl': stylesheet,
  ...files,
});

/** Declares `get(url)`, which gives a document, and `run(url, source)`, which gives the text of a transform. */
export const HELPERS = `
  function get(url) { var r = new XMLHttpRequest(); r.open('GET', url, false); r.overrideMimeType('text/xml'); r.send(); return r.responseXML; }
  function run(url, source) { var p = new XSLTProcessor(); p.importStylesheet(get(url)); return p.transformToFragment(source, document).textContent; }`;
export const htmlPage = (code, body = '') =>
  `<!doctype html><meta charset="utf-8"><body>${body}<script>${HELPERS};${code}</script>`;

/** A content that is `first` for the first request, and `later` after it. */
export function changing(first, later) {
  let requests = 0;
  return () => (requests++ ? later : first);
}
