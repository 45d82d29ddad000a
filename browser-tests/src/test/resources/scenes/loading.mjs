// Which files a page waits for, what it makes of its own file, and what it sees of the script that shows it.
import {
  changing,
  HELPERS,
  html,
  htmlPage,
  module,
  noting,
  sheet,
  shown,
  slow,
  textSheet,
  value,
  xmlPage,
} from './kit.mjs';

const NEVER = { 'd.xml': slow('<d/>', 20_000) };
const LOADED = value("document('d.xml')");
const XSL = 'xmlns:xsl="http://www.w3.org/1999/XSL/Transform"';
const SELF = `<html xsl:version="1.0" ${XSL}><body onload="note(document.scripts.length + ' scripts')"/></html>`;
const SELF_WITH_DATA = noting(
  `${value("count(//*[local-name() = 'script'])")} ${value("count(document('')/*/*)")} ${value('/*/*[1]')}`,
  '<d:data xmlns:d="urn:d">x</d:data>',
);
const own = (attributes, body = SELF) => ({
  'page.xml': `<?xml-stylesheet type="text/xsl" ${attributes}?>${body}`,
});
const COUNT = { 'count.xsl': textSheet(value('count(//*)')) };

const DTD = '<!DOCTYPE r SYSTEM "r.dtd">';
const DTD_FILES = {
  'r.dtd':
    '<!ENTITY co "Acme"><!ENTITY part SYSTEM "part.xml"><!ATTLIST n key ID #IMPLIED tone CDATA "plain">',
  'part.xml': '<n key="p">part</n>',
  's.xsl': noting(
    `${value('r/t')}|${value('r/t/@by')}|${value("id('k')")}|${value("id('k')/@tone")}|${value("id('p')")}|${value('count(//n)')}`,
  ),
};
const visit = (number, more = '') =>
  xmlPage(`<t by="&co;">&co; Ltd</t><u>&part;</u><n key="k">${number}</n>${more}`, DTD);
const unstored = (body) => ({ body, headers: { 'Cache-Control': 'no-store' } });
const posted = (files) => ({
  'index.html':
    '<!doctype html><form method="post" action="page.xml"></form><script>document.forms[0].submit()</script>',
  ...files,
});

const using = (body, files) =>
  shown(html(body), {
    'use.js': `${HELPERS}; note(run('count.xsl', get('page.xml')))`,
    ...COUNT,
    ...files,
  });

export const scenes = {
  'document-in-a-branch-not-taken': shown(
    noting(`shown<xsl:if test="false()">${LOADED}</xsl:if>`),
    NEVER,
  ),
  'document-in-a-template-not-called': shown(
    noting(value("document('e.xml')"), '<xsl:import href="i.xsl"/>'),
    {
      'i.xsl': module(`<xsl:template name="t">${LOADED}</xsl:template>`),
      'e.xml': slow('<e>shown</e>'),
      ...NEVER,
    },
  ),
  'document-that-only-a-missing-one-leads-to': shown(
    noting(`<xsl:if test="not(document('e.xml')/e)">${LOADED}</xsl:if>shown`),
    { 'e.xml': slow('<e/>'), ...NEVER },
  ),
  'many-documents-not-needed': shown(
    noting(
      `<xsl:if test="false()">${[...'abcdefgh'].map((name) => value(`document('d.xml?${name}')`)).join('')}</xsl:if>${value("document('e.xml')")}`,
    ),
    { 'e.xml': '<e>shown</e>', ...NEVER },
  ),
  'xhtml-load-does-not-wait': shown(
    sheet(
      `<html xmlns="http://www.w3.org/1999/xhtml"><body onload="note('shown')"><xsl:if test="false()">${LOADED}</xsl:if></body></html>`,
    ),
    NEVER,
  ),

  'changing-page': { 'page.xml': changing(visit(1), visit(2)), ...DTD_FILES },
  'changing-page-that-is-not-stored': {
    'page.xml': changing(unstored(visit(1)), unstored(visit(1, '<u>more</u>'))),
    ...DTD_FILES,
  },
  'changing-page-with-an-internal-subset': {
    'page.xml': changing(
      ...[1, 2].map((number) =>
        unstored(
          xmlPage(
            `<t>&co;</t><n key="k">${number}</n>`,
            '<!DOCTYPE r [<!ENTITY co "Acme"><!ATTLIST n key ID #IMPLIED>]>',
          ),
        ),
      ),
    ),
    's.xsl': DTD_FILES['s.xsl'],
  },
  'answer-to-a-post': posted({
    'page.xml': changing(visit(1), visit(2)),
    ...DTD_FILES,
    's.xsl': noting(value("concat(id('k'), id('k')/@tone)")),
  }),
  'answer-to-a-post-alone': posted({
    'page.xml': changing(xmlPage('<n key="k">1</n>', DTD), { body: '', status: 405 }),
    ...DTD_FILES,
  }),

  'own-stylesheet-by-hash': own('href="#"'),
  'own-stylesheet-by-name': own('href="page.xml"'),
  'own-stylesheet-by-an-empty-href': own('href=""'),
  'own-stylesheet-without-an-href': own(''),
  'own-stylesheet-with-data': own('href="#"', SELF_WITH_DATA),
  'own-stylesheet-with-data-by-name': own('href="page.xml"', SELF_WITH_DATA),
  'stylesheet-with-a-fragment': {
    ...shown(noting('shown')),
    'page.xml': xmlPage('', '', 's.xsl#top'),
  },
  'stylesheet-with-a-query': {
    ...shown(noting('shown')),
    'page.xml': xmlPage('', '', 's.xsl?a=1&amp;b=2'),
  },
  'stylesheet-that-is-a-page-too': shown(
    `<?xml-stylesheet type="text/xsl" href="doc.xsl"?>${SELF}`,
  ),
  'stylesheet-behind-a-redirect': shown(
    { body: '', status: 302, headers: { Location: 'moved/s.xsl' } },
    { 'moved/s.xsl': noting(LOADED), 'moved/d.xml': '<d>moved</d>', 'd.xml': '<d>first</d>' },
  ),

  'page-transforms-itself-again': using('<script src="use.js"/>'),
  'processor-in-a-script-that-a-script-adds': using(
    "<script>document.head.appendChild(document.createElement('script')).src = 'use.js'</script>",
  ),
  'processor-after-own-globals': using('<script src="old.js"/><script src="use.js"/>', {
    'old.js':
      "function Map() {} var URL = '/service', Intl = {}, renderXML = 1; String.prototype.replaceAll = function () { return ''; }; note(renderXML)",
  }),
  'processor-that-no-script-names': using(
    "<script>note(typeof new self['XSLT' + 'Processor']().reset + document.scripts.length)</script>",
  ),
  'processor-in-a-frame-of-the-result': using('<iframe src="f.html"/>', {
    'f.html': '<script>note(typeof new parent.XSLTProcessor().reset)</script>',
  }),
  'processor-under-the-policy-of-the-result': shown(
    sheet(
      `<html><head><meta http-equiv="Content-Security-Policy" content="script-src 'self'"/></head><body><script src="use.js"/></body></html>`,
    ),
    { 'use.js': 'note(typeof new XSLTProcessor().reset)' },
  ),
  'processor-replaced-by-the-result': using(
    "<script>var name = 'XSLT' + 'Processor'; window[name] = 'own'; note(window[name] + Object.keys(window).includes(name)); function renderXML() {} note(renderXML)</script>",
  ),
  'processor-does-not-see-the-script-of-a-page': {
    'index.html': htmlPage(
      "note(run('count.xsl', get('page.xml'))); note(run('count.xsl', get('page.xml').documentElement))",
    ),
    ...shown(html('')),
    ...COUNT,
  },
  'processor-does-not-see-the-script-of-its-own-page': {
    'index.html': "<!doctype html><script src='use.js'></script>",
    'use.js': `${HELPERS}; note(run('count.xsl', document.head))`,
    ...COUNT,
  },
  'processor-does-not-see-the-script-of-a-stylesheet': {
    'index.html': htmlPage(
      "var p = new XSLTProcessor(), page = get('page.xml'); p.importStylesheet(page); note(p.transformToDocument(page).scripts.length)",
    ),
    ...own('href="#"'),
  },
  'document-does-not-see-the-script': {
    'index.html': htmlPage("note(run('c.xsl', document.createElement('p')))"),
    'c.xsl': textSheet(value("count(document('page.xml')//*)")),
    ...shown(html('')),
  },
};
