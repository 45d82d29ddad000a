// What a page links to, and what it sends, is in the encoding of xsl:output.
import { bytes, declaring, html, module, sheet, shown, XHTML, xhtml, xmlPage } from './kit.mjs';

const output = (encoding) => `<xsl:output encoding="${encoding}"/>`;
const latin = (body, files) => shown(html(body, output('ISO-8859-1')), files);
const latinXhtml = (body, files) => shown(xhtml(body, '', output('ISO-8859-1')), files);
const SCRIPT = '<script src="a.js"/>';
const LATIN_JS = { 'a.js': bytes('note("caf\xE9")') };
const LATIN_CSS = { 'a.css': bytes('p::before { content: "caf\xE9" }') };
const BEFORE = `<p id="p"/><script>onload = function () { note(getComputedStyle(document.getElementById('p'), '::before').content); }</script>`;
const FOUND = { 'found.html': '<script>note(location.search)</script>' };
const form = (more = '') =>
  `<form action="found.html" ${more}><input name="q" value="café €日"/><button>Go</button></form>`;
const onLoad = (code) => `<script>onload = function () { ${code} }</script>`;
const SUBMIT = onLoad('document.forms[0].submit()');

export const scenes = {
  'latin-script': latin(SCRIPT, LATIN_JS),
  'shift-jis-script': shown(html(SCRIPT, output('Shift_JIS')), {
    'a.js': bytes('note("\x95\x5C")'),
  }),
  'encoding-of-an-import': shown(html(SCRIPT, '<xsl:import href="o.xsl"/>'), {
    'o.xsl': module(output('latin1')),
    ...LATIN_JS,
  }),
  'deferred-script-in-capitals': latin('<SCRIPT defer="defer" SRC="a.js"/>', LATIN_JS),
  'script-with-its-own-charset': latin('<script src="a.js" charset="koi8-r"/>', LATIN_JS),
  'script-with-an-http-charset': latin(SCRIPT, {
    'a.js': { body: 'note("café")', type: 'application/javascript; charset=utf-8' },
  }),
  'script-with-a-mark': latin(SCRIPT, { 'a.js': '\uFEFFnote("café")' }),
  'module-is-utf-8': latin('<script type="module" src="a.js"/>', { 'a.js': 'note("café")' }),
  'unescaped-script': latin(
    `<xsl:text disable-output-escaping="yes">&lt;script src='a.js'>&lt;/script></xsl:text>`,
    LATIN_JS,
  ),
  'written-script': latin(
    `<script>document.write('&lt;scr', 'ipt src="a.js">&lt;/scr' + 'ipt>')</script>`,
    LATIN_JS,
  ),
  'created-script': latin(
    "<script>var s = document.createElement('SCRIPT'); s.src = 'a.js'; document.body.appendChild(s)</script>",
    LATIN_JS,
  ),
  'markup-in-text-stays':
    latin(`<textarea>&lt;script src="x"></textarea><p title="&lt;link href=x>"/><!-- -->
    <script>note('&lt;link href="x">&lt;script src=x>' + document.querySelector('textarea').value + document.querySelector('p').title)</script>`),
  'markup-stays-as-written': latin(
    `<div id="d"><link rel="stylesheet" href="a.css"/>${SCRIPT}<form/></div>${onLoad('note(d.innerHTML)')}`,
    { ...LATIN_JS, ...LATIN_CSS },
  ),
  'utf-8-without-an-encoding': {
    ...shown(html(SCRIPT), { 'a.js': 'note("café")' }),
    'page.xml': declaring('ISO-8859-1') + xmlPage(),
  },
  'ascii-means-windows-1252': shown(html(SCRIPT, output('us-ascii')), LATIN_JS),

  'linked-css': latin(`<link rel="stylesheet" href="a.css"/>${BEFORE}`, LATIN_CSS),
  'css-imported-by-a-link': latin(`<link rel="stylesheet" href="b.css"/>${BEFORE}`, {
    'b.css': '@import "a.css";',
    ...LATIN_CSS,
  }),
  'css-imported-by-a-style': latin(`<style>@import url(a.css);</style>${BEFORE}`, LATIN_CSS),
  'css-with-its-own-charset': latin(`<link rel="stylesheet" href="a.css"/>${BEFORE}`, {
    'a.css': '@charset "utf-8"; p::before { content: "café" }',
  }),
  'created-link': latin(
    `<script>var l = document.createElement('link'); l.rel = 'stylesheet'; l.href = 'a.css'; document.head.appendChild(l)</script>${BEFORE}`,
    LATIN_CSS,
  ),

  'submitted-form': latin(form() + SUBMIT, FOUND),
  'clicked-form': latin(
    form('onsubmit="event.stopPropagation()"') + onLoad("document.querySelector('button').click()"),
    FOUND,
  ),
  'form-with-its-own-charset': latin(form('accept-charset="utf-8"') + SUBMIT, FOUND),
  'form-with-an-input-named-like-a-method': latin(
    `<form action="found.html"><input name="setAttribute" value="é"/><input name="_charset_" type="hidden"/></form>${SUBMIT}`,
    FOUND,
  ),
  'created-form': latin(
    `<script>var f = document.createElement('form'), i = f.appendChild(document.createElement('input'));
    f.action = 'found.html'; i.name = 'q'; i.value = 'é'; document.body.appendChild(f); f.submit(); f.remove()</script>`,
    FOUND,
  ),
  'form-from-inner-html': latin(
    onLoad(
      "document.body.innerHTML = '&lt;form action=found.html>&lt;input name=q value=é>'; document.forms[0].submit()",
    ),
    FOUND,
  ),
  'form-in-a-page-without-scripts': {
    'index.html': `<!doctype html><iframe src="page.xml" onload="var f = this.contentDocument.forms[0]; if (f) f.submit()"></iframe>`,
    ...shown(html(form(), output('Shift_JIS')), FOUND),
  },

  'xhtml-script': latinXhtml(SCRIPT, LATIN_JS),
  'xhtml-css': latinXhtml(`<link rel="stylesheet" href="a.css"/>${BEFORE}`, LATIN_CSS),
  'xhtml-form': latinXhtml(form() + SUBMIT, FOUND),
  'xhtml-created-script': latinXhtml(
    "<script>var s = document.createElementNS(document.body.namespaceURI, 'script'); s.src = 'a.js'; document.body.appendChild(s)</script>",
    LATIN_JS,
  ),
  'utf-8-xhtml-of-a-latin-source': {
    ...shown(xhtml(SCRIPT + form() + SUBMIT), { 'a.js': 'note("café")', ...FOUND }),
    'page.xml': declaring('ISO-8859-1') + xmlPage(),
  },
  'css-of-an-xml-result': shown(
    sheet(
      `<xsl:processing-instruction name="xml-stylesheet">href="a.css"</xsl:processing-instruction><html ${XHTML}>${BEFORE}</html>`,
      output('ISO-8859-1'),
    ),
    LATIN_CSS,
  ),
};
