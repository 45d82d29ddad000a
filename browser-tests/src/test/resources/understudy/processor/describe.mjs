// A result as text, with a line for each node after its depth. The order of attributes and the
// splits between adjacent text nodes do not count.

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

/** Null for no result, and for a document that only reports that the result is ill-formed. */
export function describe(result) {
  if (!result || result.querySelector('parsererror')) return null;
  result.normalize();
  const heading = result.contentType ? `#document ${result.contentType}` : '#fragment';
  return [heading, ...linesBelow(result, 1)].join('\n');
}
