// Servers and editors label files carelessly.
import {
  bytes,
  declaring,
  htmlPage,
  module,
  noting,
  sheet,
  shown,
  textSheet,
  value,
  xmlPage,
} from './kit.mjs';

const typed = (body, charset) => ({ body, type: `text/xml; charset=${charset}` });
const LOADED = `[${value("document('d.xml')")}]`;
const loading = (file) => shown(noting(LOADED), { 'd.xml': file });
const WORD = noting('café');
const VARIABLE = module('<xsl:variable name="v">café</xsl:variable>');
const importing = (file) =>
  shown(noting(value('$v'), '<xsl:import href="i.xsl"/>'), { 'i.xsl': file });
const called = (stylesheet, files) => ({
  'index.html': htmlPage("note(run('s.xsl', document.createElement('p')))"),
  's.xsl': stylesheet,
  ...files,
});
const withDtd = (dtd) => ({
  'page.xml': xmlPage('&e;', '<!DOCTYPE r SYSTEM "r.dtd">'),
  's.xsl': noting(`[${value('r')}]`),
  'r.dtd': dtd,
});
const withDoctype = (page) => ({ 'page.xml': page, 's.xsl': noting(value('r')) });

export const scenes = {
  'unknown-http-charset': shown(typed(WORD, 'binary')),
  'empty-http-charset': shown(typed(WORD, '')),
  'http-charset-twice': shown(typed(bytes(WORD), 'iso-8859-1, text/xml')),
  'unknown-http-charset-then-the-declaration': shown(
    typed(bytes(declaring('ISO-8859-1') + WORD), 'none'),
  ),
  'http-charset-beats-the-declaration': shown(typed(declaring('ISO-8859-1') + WORD, 'utf-8')),
  'mark-beats-the-http-charset': shown(typed(`\uFEFF${WORD}`, 'iso-8859-1')),
  'unknown-declared-encoding': shown(declaring('ANSI') + WORD),
  'utf-16-declared-in-utf-8': shown(declaring('UTF-16') + WORD),
  'unicode-declared-in-utf-8': shown(declaring('Unicode') + WORD),
  'utf-32-declared-in-utf-8': shown(declaring('UTF-32') + WORD),
  'stylesheet-as-plain-text': shown({
    body: bytes(declaring('ISO-8859-1') + WORD),
    type: 'text/plain',
  }),
  'page-with-an-unknown-charset': withDoctype(typed(xmlPage('café', '<!DOCTYPE r>'), 'binary')),
  'page-with-an-unknown-encoding': withDoctype(declaring('ANSI') + xmlPage('café', '<!DOCTYPE r>')),

  'import-with-an-unknown-charset': importing(typed(VARIABLE, 'binary')),
  'import-with-an-unknown-encoding': importing(declaring('ANSI') + VARIABLE),
  'import-with-an-http-charset': importing(
    typed(bytes(declaring('UTF-8') + VARIABLE), 'iso-8859-1'),
  ),
  'import-of-a-processor': called(sheet(value('$v'), '<xsl:import href="i.xsl"/>'), {
    'i.xsl': typed(declaring('ANSI') + VARIABLE, 'binary'),
  }),
  'import-of-a-processor-with-an-http-charset': called(
    sheet(value('$v'), '<xsl:import href="i.xsl"/>'),
    { 'i.xsl': typed(declaring('ISO-8859-1') + VARIABLE, 'utf-8') },
  ),

  'document-declaration-beats-the-http-charset': loading(
    typed(bytes(`${declaring('ISO-8859-1')}<d>café</d>`), 'utf-8'),
  ),
  'document-in-utf-8-served-as-latin': loading(typed('<d>café</d>', 'iso-8859-1')),
  'document-declared-utf-8-served-as-latin': loading(
    typed(`${declaring('UTF-8')}<d>café</d>`, 'iso-8859-1'),
  ),
  'document-with-an-unknown-charset': loading(typed('<d>café</d>', 'binary')),
  'document-with-an-unknown-encoding': loading(`${declaring('ANSI')}<d>café</d>`),
  'document-in-windows-1251': loading(
    typed(bytes(`${declaring('windows-1251')}<d>\xC4\xE0</d>`), 'utf-8'),
  ),
  'document-in-utf-16': loading(typed(Buffer.from('\uFEFF<d>café</d>', 'utf16le'), 'utf-8')),
  'document-with-a-mark-and-a-declaration': loading(`\uFEFF${declaring('ISO-8859-1')}<d>café</d>`),
  'document-with-latin-bytes': loading(bytes('<d>café</d>')),
  'document-of-an-error-reply': loading({ body: '<e>not found</e>', status: 404 }),
  'document-of-a-server-error': loading({ body: '<e>broken</e>', status: 500 }),
  'document-of-a-malformed-error-reply': loading({ body: '<p>not<br>found', status: 404 }),
  'document-of-a-processor': {
    'index.html': htmlPage("note(run('s.xsl', document.createElement('p')))"),
    's.xsl': textSheet(`${LOADED}[${value("document('e.xml')")}]`),
    'd.xml': typed(bytes(`${declaring('ISO-8859-1')}<d>café</d>`), 'utf-8'),
    'e.xml': { body: '<e>not found</e>', status: 404 },
  },

  'dtd-declaration-beats-the-http-charset': withDtd(
    typed(bytes(`${declaring('ISO-8859-1')}<!ENTITY e "café">`), 'utf-8'),
  ),
  'dtd-in-utf-8-served-as-latin': withDtd(typed('<!ENTITY e "café">', 'iso-8859-1')),
};
