// Results that are XHTML, SVG, XML or text load as any document does.
import {
  html,
  htmlPage,
  PICTURE,
  SVG,
  sheet,
  shown,
  slow,
  textSheet,
  XHTML,
  xhtml,
  xmlPage,
} from './kit.mjs';

const script = (code) => `<script>${code}</script>`;
const BOX = `<div/>${script("note(document.querySelector('div').offsetHeight)")}`;
const TALL = { 'a.css': slow('div { height: 40px }') };
const SLOW_PICTURE = { 'pic.svg': slow(PICTURE) };
const WIDTH = "note(document.querySelector('img').naturalWidth)";
const SAY =
  'note((this.contentDocument || this.getSVGDocument()).documentElement.textContent.trim())';
const inParent = (holder, stylesheet, files) => ({
  'index.html': htmlPage("onload = function () { note('window'); }", holder),
  ...shown(stylesheet, files),
});
const IFRAME = `<iframe src="page.xml" onload="${SAY}"></iframe>`;
const DRAWING = sheet(`<svg ${SVG}><text>shown</text></svg>`);
const EVENTS = `['readystatechange', 'DOMContentLoaded', 'load', 'pageshow'].forEach(function (type) {
  (type == 'readystatechange' ? document : window).addEventListener(type, function (event) { note(type + ' ' + document.readyState + ' ' + event.target.nodeName); }); })`;

export const scenes = {
  'script-sees-only-what-precedes': shown(
    xhtml(
      `<p/><div><p/>${script("note(document.querySelectorAll('p').length); document.currentScript.parentNode.append('!')")}<p>a</p></div>
    ${script("note(document.querySelector('div').textContent.slice(-2))")}<p/>`,
      script('note(document.body)'),
    ),
  ),
  'script-stays-as-written': shown(
    xhtml(
      `<h:script xmlns:h="http://www.w3.org/1999/xhtml" xml:lang="en" id="s"><xsl:comment>c</xsl:comment>note(document.currentScript.outerHTML.split('-->')[0])</h:script>`,
    ),
  ),
  'script-in-cdata': shown(
    xhtml(
      script('note(document.currentScript.firstChild.nodeType)'),
      '',
      `<xsl:output ${XHTML} cdata-section-elements="script"/>`,
    ),
  ),
  'script-removes-its-parent': shown(
    xhtml(
      `<div>${script('document.currentScript.parentNode.remove()')}<p/>${script("note('removed')")}<script src="a.js"/></div>${script("note(document.querySelectorAll('p').length)")}`,
    ),
    { 'a.js': "note('loaded')" },
  ),
  'scripts-that-fail-or-are-data': shown(
    xhtml(`<script src="missing.js" onerror="note('missing')"/><script src=""/>${script('throw 1')}<script type="text/x-data" src="a.js"/>
    <script language="VBScript" src="a.js"/><script nomodule="" src="a.js"/><script xmlns="" src="a.js"/>${script("note('last')")}`),
    { 'a.js': "note('ran')" },
  ),
  'defer-is-ignored': shown(
    xhtml(
      `<script defer="defer" src="a.js" onload="note('onload')"/>${script('note(typeof helper)')}`,
    ),
    { 'a.js': 'function helper() {}' },
  ),
  'async-does-not-block': shown(
    xhtml(`<script async="async" src="a.js"/>${script(`note('next'); ${EVENTS}`)}`),
    { 'a.js': slow("note('async')") },
  ),
  'promises-settle-between-scripts': shown(
    xhtml(
      script(
        "Promise.resolve().then(function () { note('promise'); }); setTimeout(function () { note('timer'); })",
      ) + script("note('second')"),
    ),
  ),
  'scripts-in-plain-xml': shown(
    sheet(
      `<list><item/><script ${XHTML}>note(document.documentElement.childNodes.length); ${EVENTS}</script><item/></list>`,
    ),
  ),
  'svg-scripts': shown(
    sheet(
      `<svg ${SVG} xmlns:l="http://www.w3.org/1999/xlink"><script l:href="a.js"/>${script("note(helper + document.querySelectorAll('g').length)")}<g/></svg>`,
    ),
    { 'a.js': "var helper = 'g'" },
  ),
  'own-globals-in-xhtml': shown(
    xhtml(
      `${script('var Map = 1, Event = 1, Image = 1, Promise = 1, queueMicrotask = 1, RegExp = 1, setTimeout = 1')}<script src="a.js"/>${script(EVENTS)}`,
    ),
    { 'a.js': "note('a')" },
  ),

  'waits-for-a-link': shown(xhtml(BOX, '<link rel="stylesheet" href="a.css"/>'), TALL),
  'waits-for-an-import': shown(xhtml(BOX, '<style>@import "a.css";</style>'), TALL),
  'waits-for-an-instruction': shown(
    sheet(
      `<xsl:processing-instruction name="xml-stylesheet">href="a.css"</xsl:processing-instruction><html ${XHTML}>${BOX}</html>`,
    ),
    TALL,
  ),
  'links-that-never-load': shown(
    xhtml(
      script(EVENTS),
      `<link rel="stylesheet"/><link rel="stylesheet" href=""/><link rel="stylesheet" href="missing.css"/><link rel="stylesheet" type="text/less" href="a.css"/>
    <link rel="stylesheet" disabled="disabled" href="a.css"/><link rel="stylesheet/less" href="a.css"/><style type="text/less">@import "a.css";</style>`,
    ),
    TALL,
  ),
  'print-style-does-not-block': shown(
    xhtml(
      script("note('script')"),
      `<link rel="stylesheet" media="print" href="a.css" onload="note('print')"/>`,
    ),
    TALL,
  ),

  'states-and-events': shown(xhtml(script(`note(document.readyState); ${EVENTS}`))),
  'load-waits-for-an-image': shown(
    sheet(`<html ${XHTML}><body onload="${WIDTH}"><img src="pic.svg"/></body></html>`),
    SLOW_PICTURE,
  ),
  'load-waits-for-a-frame': shown(
    xhtml(
      `<iframe src="f.html" onload="note('frame')"/>${script('note(frames.length); onload = function (event) { note(event.isTrusted); }')}`,
    ),
    { 'f.html': slow('<p>') },
  ),
  'load-waits-for-what-a-script-adds': shown(
    xhtml(
      script(
        `document.addEventListener('DOMContentLoaded', function () { document.body.innerHTML = '&lt;img src="pic.svg"/>'; }); onload = function () { ${WIDTH}; }`,
      ),
    ),
    SLOW_PICTURE,
  ),
  'xhtml-frameset': shown(
    sheet(`<html ${XHTML}><frameset onload="note('set')"><frame src="f.html"/></frameset></html>`),
    { 'f.html': slow("<script>note('frame')</script>") },
  ),
  'svg-onload': shown(
    sheet(`<svg ${SVG} onload="note('outer ' + evt.target.nodeName)"><svg onload="note('inner ' + document.querySelectorAll('g').length)"><svg onload="note('innermost')"/></svg><g onload="note('g')"/>
    ${script("note('script'); onload = function () { note('window'); }")}</svg>`),
  ),
  'svg-onload-in-xhtml': shown(
    xhtml(`<svg ${SVG} onload="note('svg')"/>${script("note('script')")}`),
  ),
  'source-served-as-xhtml': {
    ...shown(xhtml(script('note(document.contentType)'))),
    'page.xml': { body: xmlPage(), type: 'application/xhtml+xml' },
  },
  'source-served-as-text-xml': {
    ...shown(xhtml(script('note(document.contentType)'))),
    'page.xml': { body: xmlPage(), type: 'text/xml' },
  },
  'doctype-and-comments': shown(
    sheet(
      `<xsl:comment>a</xsl:comment><html ${XHTML}>${script('note(document.childNodes.length); onload = function () { note(document.childNodes.length + document.doctype.systemId); }')}</html><xsl:comment>z</xsl:comment>`,
      '<xsl:output doctype-system="about:legacy-compat"/>',
    ),
  ),

  'iframe-of-xhtml': inParent(IFRAME, xhtml('shown')),
  'iframe-of-text': inParent(IFRAME, textSheet('shown')),
  'iframe-of-xml': inParent(IFRAME, sheet('<list>shown</list>')),
  'iframe-of-html': inParent(IFRAME, slow(html('shown'))),
  'iframe-waits-for-scripts': inParent(IFRAME, xhtml('<script src="a.js"/>shown'), {
    'a.js': slow("onload = function () { note('inner'); }"),
  }),
  'object-of-svg': inParent(`<object data="page.xml" onload="${SAY}"></object>`, DRAWING),
  'embed-of-svg': inParent(
    `<embed src="page.xml" onload="note(frames[0].document.documentElement.textContent)">`,
    DRAWING,
  ),
  'frame-of-xhtml': {
    'index.html': `<!doctype html><frameset onload="note('set')"><frame src="page.xml" onload="${SAY}"></frameset>`,
    ...shown(xhtml('shown')),
  },
};
