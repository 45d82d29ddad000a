// Finds where two documents differ, as runs of nodes.

/** Nodes that stand in one document where the others stand in the other. */
export interface Difference {
  left: string[];
  right: string[];
}

/** How far to look for the documents to agree again. A bound keeps the search linear. */
const REACH = 200;

function label(node: Node): string {
  if (node.nodeType === Node.ELEMENT_NODE) {
    const { localName, namespaceURI, attributes, parentElement } = node as Element;
    const pairs = [...attributes]
      .filter(({ name }) => !/^xmlns(:|$)/.test(name))
      .map(({ name, value }) => ` ${name}=${JSON.stringify(value)}`);
    const isInherited = namespaceURI === (parentElement?.namespaceURI ?? null);
    return `<${localName}${isInherited ? '' : ` xmlns="${namespaceURI ?? ''}"`}${pairs.sort().join('')}>`;
  }
  const text = JSON.stringify(node.nodeValue);
  return node.nodeType === Node.TEXT_NODE ? text : `${node.nodeName} ${text}`;
}

/** A line for each node, and one for the end of each element. */
function outline(parent: Node, lines: string[] = []): string[] {
  for (const node of parent.childNodes) {
    lines.push(label(node));
    outline(node, lines);
    if (node.nodeType === Node.ELEMENT_NODE) lines.push(`</${(node as Element).localName}>`);
  }
  return lines;
}

/** The fewest lines to skip on each side for them to agree again. */
function skips(left: string[], right: string[]): [number, number] {
  for (let total = 1; total <= REACH; total++) {
    // Lines that changed in place are likelier than lines that came or went.
    const counts = Array.from({ length: total + 1 }, (_, count) => count);
    counts.sort((a, b) => Math.abs(2 * a - total) - Math.abs(2 * b - total));
    const count = counts.find((each) => left[each] === right[total - each]);
    if (count !== undefined) return [count, total - count];
  }
  return [REACH, REACH];
}

/** The first differences, up to `limit` of them. */
export function differences(one: Document, other: Document, limit: number): Difference[] {
  const [left, right] = [outline(one), outline(other)];
  const found = [];
  let [i, j] = [0, 0];
  while ((i < left.length || j < right.length) && found.length < limit) {
    if (left[i] === right[j]) {
      [i, j] = [i + 1, j + 1];
      continue;
    }
    const [a, b] = skips(left.slice(i, i + REACH + 1), right.slice(j, j + REACH + 1));
    found.push({ left: left.slice(i, i + a), right: right.slice(j, j + b) });
    [i, j] = [i + a, j + b];
  }
  return found;
}
