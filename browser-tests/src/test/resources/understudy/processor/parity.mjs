// Runs a slice of ChromeParityTest's cases. A recorded DOM has a line for each node, after its depth.
const json = async (path) => (await fetch(path)).json();
const [cases, recorded] = await Promise.all([json('/xslt1.json'), json('/xslt1.chrome.json')]);

/** Unlike DOMParser, a request gives the document its address and reads its encoding. */
function load(path) {
  const request = new XMLHttpRequest();
  request.open('GET', `/${path}`);
  request.overrideMimeType('text/xml');
  request.send();
  return new Promise((loaded) =>
    request.addEventListener('loadend', () => loaded(request.responseXML)),
  );
}

function nameOf({ namespaceURI, prefix, localName }) {
  const uri = namespaceURI?.replace(/^http:\/\/www\.w3\.org\/1999\/xhtml$/, 'html');
  return `${uri ? `{${uri}}` : ''}${prefix ? `${prefix}:` : ''}${localName}`;
}

function lineOf(node) {
  if (node instanceof DocumentType)
    return ['doctype', node.name, node.publicId, node.systemId].join(' ');
  if (node instanceof CharacterData) return `${node.nodeName} ${JSON.stringify(node.data)}`;
  const attributes = Array.from(
    node.attributes,
    (each) =>
      `${/^xmlns/.test(each.name) ? each.name : nameOf(each)}=${JSON.stringify(each.value)}`,
  );
  return [nameOf(node), ...attributes.toSorted()].join(' ');
}

function* linesBelow(parent, depth) {
  const holder = parent.content instanceof DocumentFragment ? parent.content : parent;
  for (let child = holder.firstChild; child; child = child.nextSibling) {
    yield `${depth} ${lineOf(child)}`.replaceAll(origin, 'ORIGIN');
    yield* linesBelow(child, depth + 1);
  }
}

function difference(expected, result, processor) {
  if (!result) return processor.lastError.message;
  result.normalize();
  const heading = result.contentType ? `#document ${result.contentType}` : '#fragment';
  const found = [heading, ...linesBelow(result, 1)];
  const wanted = expected.split('\n');
  const at = [...wanted, undefined].findIndex((line, i) => line !== found[i]);
  return at < 0 ? null : `expected ${wanted[at]} but got ${found[at]}`;
}

/** Why each case differs, or null, by its name. */
export async function judge(start, count) {
  const verdicts = {};
  for (const { name, stylesheet, source } of cases.slice(start, start + count)) {
    const [sheet, xml] = await Promise.all([load(stylesheet), load(source)]);
    const processor = new XSLTProcessor();
    processor.importStylesheet(sheet);
    const chrome = recorded[name];
    // Chrome made no fragment of some results, such as XML with a doctype.
    verdicts[name] =
      difference(chrome.document, processor.transformToDocument(xml), processor) ??
      (chrome.fragment &&
        difference(chrome.fragment, processor.transformToFragment(xml, document), processor));
  }
  return verdicts;
}
