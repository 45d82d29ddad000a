import { parse } from 'acorn';

/** @typedef {import('acorn').AnyNode} Node */

export const parseCode = (code) =>
  parse(code, { ecmaVersion: 'latest', allowReturnOutsideFunction: true });

export const namesIn = (text) => text.match(/[\w$]+/g) ?? [];

/** @returns {Node[]} in the order of the source */
export function childrenOf(node) {
  return Object.values(node)
    .flat()
    .filter((child) => typeof child?.type === 'string')
    .sort((a, b) => a.start - b.start);
}

/**
 * Prints a node's source again, with what `replace` gives in place of any node in it.
 *
 * @param {(node: Node, print: (node: Node) => string) => string | false | undefined} replace
 */
export function reprint(code, root, replace) {
  function print(node) {
    const replacement = replace(node, print);
    if (typeof replacement === 'string') return replacement;
    let text = '';
    let copied = node.start;
    for (const child of childrenOf(node)) {
      // The key and the value of a shorthand property are one piece of source.
      if (child.start < copied) continue;
      text += code.slice(copied, child.start) + print(child);
      copied = child.end;
    }
    return text + code.slice(copied, node.end);
  }
  return print(root);
}
