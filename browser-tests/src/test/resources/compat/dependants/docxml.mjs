// Makes a Word document, reads it back, and prints its parts each time.
import Docx, * as w from 'docxml';
import { parseXmlDocument } from 'slimdom';

const PNG = Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 13]);
const THEME = `<theme xmlns="http://schemas.openxmlformats.org/drawingml/2006/main">
  <themeElements><fontScheme/></themeElements>
</theme>`;
const PARTS = ['word/document.xml', 'word/styles.xml', 'word/numbering.xml', 'word/comments.xml'];

const text = (words, properties = {}) => new w.Text(properties, words);
const cell = (words, properties = {}) => new w.Cell(properties, new w.Paragraph({}, text(words)));

const nameOf = (node) => `{${node.namespaceURI}}${node.localName}`;

/** Without prefixes, which the two libraries choose differently, and without random ids. */
function outline(node) {
  if (node.nodeType !== 1) return node.data;
  const attributes = node.attributes
    .filter(({ name }) => !/^xmlns|^id$|:embed$/.test(name))
    .map((attribute) => ` ${nameOf(attribute)}=${attribute.value}`);
  return `<${nameOf(node)}${attributes.sort().join('')}>${node.childNodes.map(outline).join('')}</>`;
}

async function print(docx) {
  const archive = await docx.toArchive();
  for (const part of PARTS)
    console.log(outline(parseXmlDocument(await archive.readText(part)).documentElement));
  return archive;
}

const docx = Docx.fromNothing();
docx.document.styles.add({
  id: 'Lead',
  type: 'paragraph',
  paragraph: { spacing: { before: w.pt(12.5) } },
  text: { isBold: true, fontSize: w.pt(14) },
});
const numbering = docx.document.numbering.add({
  type: 'singleLevel',
  levels: [{ alignment: 'left', format: 'decimal', start: 1, affix: '%1.' }],
});
docx.document.comments.add({ author: 'Ada', date: new Date(0) }, [new w.Paragraph({}, text('Hm'))]);
const picture = new w.Image({ data: Promise.resolve(PNG), width: w.inch(2), height: w.cm(3.3) });
const border = { color: 'ff0000', width: w.pt(1), type: 'single' };
const table = new w.Table(
  { columnWidths: [w.cm(3), w.cm(4)], borders: { top: border } },
  new w.Row({}, cell('wide', { colSpan: 2, shading: { background: 'eeeeee' } })),
  new w.Row({}, cell('a'), cell('b')),
);
docx
  .withXmlRule('self::*', ({ traverse }) => traverse('./*'))
  .withXmlRule(
    'self::p[@lead]',
    ({ traverse }) => new w.Paragraph({ style: 'Lead' }, ...traverse()),
  )
  .withXmlRule(
    'self::p',
    ({ traverse }) => new w.Paragraph({ listItem: { numbering } }, ...traverse()),
  )
  .withXmlRule('self::text()', ({ node }) => text(node.data, { isItalic: true }))
  .withXmlRule('self::img', () => new w.Text({}, picture))
  .withXmlRule('self::table', () => table)
  .withXmlRule('self::document-node()', ({ traverse }) => traverse('./*'))
  .withXml('<doc><p lead="">Tides &amp; reefs</p><p>One<img/></p><table/></doc>', {});

const archive = await print(docx);
// It cannot read styles without a theme, and writes none.
archive.addTextFile('word/theme/theme1.xml', THEME);
await print(await Docx.fromArchive(await archive.asUint8Array()));
