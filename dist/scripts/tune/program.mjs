import { parse } from 'acorn';

/**
 * TeaVM's unminified module as a list of top-level items, each a function, a variable or another
 * statement. Its top-level names are unique and never shadowed, so items can be edited as text.
 */
export class Program {
  /** @type {{name?: string, params?: string[], text: string, node: import('acorn').Node}[]} */
  items = [];

  constructor(source) {
    this.source = source;
    for (const node of parse(source, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
      if (node.type === 'VariableDeclaration') {
        for (const { id, init } of node.declarations) this.#add(id.name, init);
      } else {
        this.#add(node.type === 'FunctionDeclaration' ? node.id.name : undefined, node);
      }
    }
    this.byName = new Map(this.items.filter(({ name }) => name).map((item) => [item.name, item]));
  }

  #add(name, node) {
    const isArrow = node?.type === 'ArrowFunctionExpression';
    if (!isArrow && node?.type !== 'FunctionDeclaration') {
      this.items.push({ name, node, text: node ? this.slice(node) : 'void 0' });
      return;
    }
    const body = this.slice(node.body);
    const text = node.expression ? `return ${body};` : body.slice(1, -1);
    this.items.push({ name, node, params: node.params.map((param) => this.slice(param)), text });
  }

  slice({ start, end }) {
    return this.source.slice(start, end);
  }

  /** The calls of a runtime function that stand as statements of their own. */
  callsOf(name) {
    return this.items.filter(({ node }) => node?.expression?.callee?.name === name);
  }

  /** Rewrites the code, leaving the table of string constants alone. */
  replaceEverywhere(pattern, replacement) {
    for (const item of this.items) {
      if (!item.text.startsWith('$rt_stringPool('))
        item.text = item.text.replace(pattern, replacement);
    }
  }

  /** Fails if TeaVM's runtime is no longer as this pass expects. */
  edit(name, pattern, replacement) {
    const item = this.byName.get(name);
    if (!item || !pattern.test(item.text))
      throw new Error(`TeaVM's ${name} has changed: no ${pattern}`);
    item.text = item.text.replace(pattern, replacement);
  }

  toString() {
    const print = ({ name, params, text }) =>
      params ? `function ${name}(${params}) {${text}}` : name ? `var ${name} = ${text};` : text;
    return this.items.map(print).join('\n');
  }
}

export const namesIn = (text) => text.match(/[\w$]+/g) ?? [];
