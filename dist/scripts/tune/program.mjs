import { parse } from 'acorn';
import { allFields } from './hierarchy.mjs';
import { namesIn, parseCode, reprint } from './syntax.mjs';

/** A function, or a variable that starts as a constant, can stand anywhere before the statements. */
const isMovable = ({ name, params, node }) => name && (params || node?.type === 'Literal');
const byName = (a, b) => (a.name < b.name ? -1 : 1);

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

  /** TeaVM's order of classes differs from run to run, and a file's hash should not. */
  #sort() {
    const movable = this.items.filter(isMovable).sort(byName);
    this.items = [...movable, ...this.items.filter((item) => !isMovable(item))];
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

  /** Like each of the edits below, this fails if TeaVM's code no longer has what a pass expects. */
  replaceEverywhere(pattern, replacement) {
    this.#change(pattern, this.items, ({ text }) => text.replace(pattern, replacement));
  }

  /** Applies {@link reprint} to every function whose text passes `pattern.test`. */
  rewrite(pattern, replace) {
    const functions = this.items.filter(({ params, text }) => params && pattern.test(text));
    this.#change(pattern, functions, (item) =>
      reprint(item.text, parseCode(item.text), (node, print) => replace(node, print, item)),
    );
  }

  edit(name, pattern, replacement) {
    const items = this.items.filter((item) => item.name === name);
    this.#change(`${pattern} in ${name}`, items, ({ text }) => text.replace(pattern, replacement));
  }

  /** Replaces one of TeaVM's functions. */
  redefine(name, params, text) {
    if (!this.byName.has(name)) throw new Error(`TeaVM's code no longer has ${name}`);
    this.define(name, params, text);
  }

  /** Removes the top-level items whose text has the pattern. */
  remove(pattern) {
    const kept = this.items.filter(({ text }) => !pattern.test(text));
    if (kept.length === this.items.length) throw new Error(`TeaVM's code no longer has ${pattern}`);
    this.items = kept;
  }

  #change(sought, items, newText) {
    let isChanged = false;
    for (const item of items) {
      const text = newText(item);
      isChanged ||= text !== item.text;
      item.text = text;
    }
    if (!isChanged) throw new Error(`TeaVM's code no longer has ${sought}`);
  }

  /** Whether any item has the pattern. */
  has(pattern) {
    return this.items.some(({ text }) => pattern.test(text));
  }

  /**
   * Drops the functions, variables and classes that no statement reaches, and the methods that
   * nothing calls.
   *
   * @param {Map<string, import('./hierarchy.mjs').JavaClass>} classes
   */
  dropUnused(classes) {
    const named = new Set(this.items.flatMap(({ name, text }) => (name ? [] : namesIn(text))));
    const isCalled = ([key]) => named.has(key) || !key.startsWith('$');
    const waiting = new Map();
    for (const name of named) {
      const { parent, methods = [] } = classes.get(name) ?? {};
      const reached = [
        parent?.name,
        ...(waiting.get(name) ?? []),
        ...namesIn(this.byName.get(name)?.text ?? ''),
      ];
      for (const method of methods) {
        const [key, implementation] = method;
        if (isCalled(method)) reached.push(implementation);
        else (waiting.get(key) ?? waiting.set(key, []).get(key)).push(implementation);
      }
      for (const each of reached) named.add(each);
    }
    this.items = this.items.filter(({ name }) => !name || named.has(name));
    for (const name of this.byName.keys()) if (!named.has(name)) this.byName.delete(name);
    for (const [name, type] of classes) {
      type.methods = type.methods.filter(isCalled);
      if (!named.has(name)) classes.delete(name);
    }
  }

  /** How often each name stands in the code and in the classes' tables of methods. */
  countNames(classes) {
    const counts = new Map();
    const count = (name) => counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const { text } of this.items) namesIn(text).forEach(count);
    for (const { methods } of classes.values()) for (const [, name] of methods) count(name);
    return counts;
  }

  /**
   * Puts the classes before the statements. Like compresses best beside like, so the order is:
   * variables, classes of fields alone by their number, other classes, and functions.
   */
  placeClasses(classes) {
    const isEarly = (item) => classes.has(item.name) || isMovable(item);
    const placed = new Set();
    const place = (item) => {
      const parent = classes.get(item.name)?.parent;
      if (parent) place(this.byName.get(parent.name));
      placed.add(item);
    };
    const rankOf = ({ name, params }) => {
      const type = classes.get(name);
      if (!type) return params ? Infinity : -1;
      return type.hasMethods
        ? Number.MAX_VALUE
        : type.isMade !== false
          ? allFields(type).length
          : 0;
    };
    this.items
      .filter(isEarly)
      .sort((a, b) => rankOf(a) - rankOf(b) || byName(a, b))
      .forEach(place);
    this.items = [...placed, ...this.items.filter((item) => !isEarly(item))];
  }

  toString() {
    const print = ({ name, params, text }) =>
      params ? `function ${name}(${params}) {${text}}` : name ? `var ${name} = ${text};` : text;
    return this.items.map(print).join('\n');
  }
}
