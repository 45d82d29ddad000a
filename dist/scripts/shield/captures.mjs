import {
  COLLECTIONS,
  LANGUAGE_FUNCTIONS,
  language,
  methodsOf,
  TYPES,
  USUAL_RECEIVERS,
  VALUE_TYPES,
  WINDOW_FUNCTIONS,
  WINDOW_PROPERTIES,
} from './platform.mjs';

const HELPERS =
  'bound define getter invoke original read remember removeFrame scope withOwnMethods'.split(' ');
const VALUE_METHODS = new Set(VALUE_TYPES.flatMap(methodsOf).filter((name) => name !== 'call'));
const json = JSON.stringify;

/**
 * What a script takes from the platform as it loads, with the help of src/shield. Each method
 * returns the code that stands for what it takes.
 */
export class Captures {
  #variables = new Map();
  #collections = new Set();
  /** A collection's constructor calls one of these two. */
  #calledMethods = new Set(['add', 'set']);

  #take(name, value) {
    this.#variables.set(name, value);
    return name;
  }

  /** Gives nothing for a name that is not the platform's, or that no page can replace. */
  global(name) {
    const isNamespace = TYPES.has(name) && typeof language[name] === 'object';
    if (name === 'globalThis') return 'shield_scope';
    if (name === 'console' || isNamespace)
      return this.#take(`shield_${name}`, `shield_scope.${name}`);
    if (TYPES.has(name) || LANGUAGE_FUNCTIONS.has(name))
      return this.#take(`shield_${name}`, `shield_original("${name}")`);
    if (WINDOW_FUNCTIONS.has(name))
      return this.#take(`shield_${name}`, `shield_bound(shield_original("${name}"), shield_scope)`);
    if (WINDOW_PROPERTIES.has(name))
      return `${this.#take(`shield_${name}`, `shield_getter("${name}")`)}()`;
  }

  member(type, name) {
    // A descriptor would inherit a page's `Object.prototype.get`.
    if (name === 'defineProperties')
      throw new Error('The shield needs Object.defineProperty for each property');
    if (name === 'defineProperty') return 'shield_define';
    const value = `shield_original("${type}", "${name}")`;
    const makesItsReceiver = type === 'Promise' || (type !== 'Array' && /^(from|of)$/.test(name));
    return this.#take(
      `shield_${type}_${name}`,
      makesItsReceiver ? `shield_bound(${value}, ${this.global(type)})` : value,
    );
  }

  classFor(type) {
    if (!COLLECTIONS.includes(type)) return this.global(type);
    this.#collections.add(type);
    return `shield_Own${type}`;
  }

  /** A function that takes the receiver first. V8 sees through `call` sooner than through `bind`. */
  method(type, name) {
    return `${this.#take(`shield_${type}_method_${name}`, `shield_original("${type}", "${name}", 1)`)}.call`;
  }

  /** The same for any receiver, and quick for the usual one. */
  usualMethod(name, arity) {
    const [type, test] = USUAL_RECEIVERS[name];
    const args = Array.from({ length: arity }, (_, i) => `, a${i}`).join('');
    this.notesMethod(name);
    if (type === 'Array') this.member('Array', 'isArray');
    return this.#take(
      `shield_${name}_${arity}`,
      `(receiver${args}) => ${test} ? ${this.method(type, name)}(receiver${args}) : shield_invoke(receiver, "${name}"${args})`,
    );
  }

  /** Notes that a method of this name is called. Returns whether a built-in value may have it. */
  notesMethod(name) {
    this.#calledMethods.add(name);
    return VALUE_METHODS.has(name);
  }

  /** One line of code, to stand before the script's first. */
  prelude() {
    const calledOn = (type) => methodsOf(type).filter((name) => this.#calledMethods.has(name));
    return [
      `import { ${HELPERS.map((name) => `${name} as shield_${name}`)} } from '../shield/index.js'`,
      ...[...this.#variables].map(([name, value]) => `var ${name} = ${value}`),
      ...[...this.#collections].map(
        (type) =>
          `var shield_Own${type} = shield_withOwnMethods("${type}", ${json(calledOn(type))})`,
      ),
      ...VALUE_TYPES.filter((type) => calledOn(type).length > 0).map(
        (type) => `shield_remember("${type}", ${json(calledOn(type))})`,
      ),
      'shield_removeFrame();',
    ].join(';');
  }
}
