import { asMethod } from './lambdas.mjs';
import { namesIn } from './syntax.mjs';

/** A copy of a short method learns the types of its own class alone. */
const MOST_NAMES_COPIED = 20;

/**
 * TeaVM writes a method as a function of its receiver, to which each class's method has to pass the
 * call on. This makes long ones methods themselves, and changes the calls that named the function.
 *
 * @param {import('./program.mjs').Program} program
 * @param {Map<string, import('./hierarchy.mjs').JavaClass>} classes
 * @returns {Set<string>} the functions that take `this`, and are to be shared as they are
 */
export function directMethods(program, classes) {
  const uses = program.countNames(classes);
  const holders = new Map();
  for (const type of classes.values())
    for (const [key, name] of type.methods)
      holders.set(name, [...(holders.get(name) ?? []), { type, key }]);

  const inherits = (type, base) => type && (type.parent === base || inherits(type.parent, base));
  const isOverridden = ({ type: base, key }) =>
    [...classes.values()].some(
      (type) => inherits(type, base) && type.methods.some(([other]) => other === key),
    );
  const callees = new Map();
  const shared = new Set();
  for (const [name, [holder, ...others]] of holders) {
    const item = program.byName.get(name);
    if (uses.get(name) === 1 || namesIn(item.text).length <= MOST_NAMES_COPIED) continue;
    if (others.length === 0 && name.startsWith(`${holder.type.name}_`) && !isOverridden(holder)) {
      callees.set(name, (receiver, args) => `(${receiver}).${holder.key}(${args})`);
    } else {
      callees.set(name, (receiver, args) => `${name}.call(${[receiver, ...args]})`);
      shared.add(name);
    }
  }
  program.rewrite(
    { test: (text) => namesIn(text).some((name) => callees.has(name)) },
    (node, print) => {
      const [receiver, ...args] = callees.has(node.callee?.name) ? node.arguments.map(print) : [];
      return receiver && callees.get(node.callee.name)(receiver, args);
    },
  );
  for (const name of shared)
    Object.assign(program.byName.get(name), asMethod(program.byName.get(name)));
  return shared;
}
