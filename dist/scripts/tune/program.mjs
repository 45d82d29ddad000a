import { parse } from 'acorn';
import { namesIn, parseCode, reprint } from './syntax.mjs';

/**
 * TeaVM's unminified module as a list of top-level items, each a function, a variable or another
 * statement. Its top-level names are unique and never shadowed, and its string constants are all in
 * one table, so items can be edited as text.
 */
export class Program {
  /** @type {{name?: string, params?: string[], text: string, node?: import('acorn').AnyNode}[]} */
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
    this.#sort();
    this.byName = new Map(this.items.filter(({ name }) => name).map((item) => [item.name, item]));
    /** The statement that runs when the classes exist, and before any Java. */
    this.start = { text: '' };
    this.items.splice(this.items.indexOf(this.callsOf('$rt_stringPool')[0]), 0, this.start);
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

  /**
   * TeaVM's order of classes differs from run to run, and a file's hash should not. A function, or a
   * variable that starts as a constant, can stand anywhere before the statements.
   */
  #sort() {
    const isMovable = ({ name, params, node }) => name && (params || node?.type === 'Literal');
    const movable = this.items.filter(isMovable).sort((a, b) => (a.name < b.name ? -1 : 1));
    this.items = [...movable, ...this.items.filter((item) => !isMovable(item))];
    // The statement that exports methods has a paragraph for each class.
    this.replaceEverywhere(/(\n {4}c = .*(\n {4}c\..*)+)+/, (paragraphs) =>
      paragraphs
        .split(/(?=\n {4}c = )/)
        .sort()
        .join(''),
    );
  }

  slice({ start, end }) {
    return this.source.slice(start, end);
  }

  /** Adds a function, or replaces the one that has its name. */
  define(name, params, text) {
    if (!this.byName.has(name)) {
      this.byName.set(name, { name });
      this.items.push(this.byName.get(name));
    }
    Object.assign(this.byName.get(name), { params, text });
  }

  /** The calls of a runtime function that stand as statements of their own. */
  callsOf(name) {
    return this.items.filter(({ node }) => node?.expression?.callee?.name === name);
  }

  replaceEverywhere(pattern, replacement) {
    for (const item of this.items) item.text = item.text.replace(pattern, replacement);
  }

  /** Applies {@link reprint} to every function whose text `concerns` accepts. */
  rewrite(concerns, replace) {
    for (const item of this.items) {
      if (item.params && concerns(item.text))
        item.text = reprint(item.text, parseCode(item.text), replace);
    }
  }

  /** Fails if TeaVM's runtime is no longer as a pass expects. */
  edit(name, pattern, replacement) {
    const item = this.byName.get(name);
    if (!item || !pattern.test(item.text))
      throw new Error(`TeaVM's ${name} has changed: no ${pattern}`);
    item.text = item.text.replace(pattern, replacement);
  }

  /** Drops the functions and variables that no statement reaches. */
  dropUnused() {
    const used = new Set(this.items.filter(({ name }) => !name));
    for (const { text } of used) {
      for (const name of namesIn(text)) if (this.byName.has(name)) used.add(this.byName.get(name));
    }
    this.items = this.items.filter((item) => used.has(item));
    for (const [name, item] of this.byName) if (!used.has(item)) this.byName.delete(name);
  }

  toString() {
    const print = ({ name, params, text }) =>
      params ? `function ${name}(${params}) {${text}}` : name ? `var ${name} = ${text};` : text;
    return this.items.map(print).join('\n');
  }
}
