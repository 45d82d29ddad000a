// A small bundle uses much of the engine in one way only: a field is never set, or a flag is always
// false. These steps put such values in place, and the code that they rule out goes.
import { generate } from 'astring';
import { allFields } from '../hierarchy.mjs';
import { effectOf, WRITES } from './effects.mjs';
import { assigning, copy, isConstant, memberName, mentions, transform, walk } from './tree.mjs';

/** Collects what each of some names is given, to tell those that always get one constant. */
class Values {
  #byName = new Map();

  /** Without a value, it may be anything. */
  note(name, value) {
    const known = this.#byName.get(name);
    const fits = value && isConstant(value) && !value.regex && known !== null;
    this.#byName.set(name, fits && (!known || generate(known) === generate(value)) ? value : null);
  }

  constantOf(name) {
    return this.#byName.get(name);
  }
}

/**
 * Replaces the fields that only ever hold one constant. Returns the routines that changed.
 *
 * @param {Map<string, import('./routine.mjs').Routine>} routines
 * @param {Set<string>} outside the names that the rest of the program has
 */
export function constantFields(routines, classes, facts, outside) {
  const values = new Values();
  for (const name of outside) values.note(name);
  for (const { body, isRegular } of routines.values())
    walk(body, (node) => {
      if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression')
        values.note(memberName(node.left ?? node.argument), node.operator === '=' && node.right);
      if (!isRegular) values.note(memberName(node));
      const type = node.type === 'NewExpression' && classes.get(node.callee.name);
      if (type)
        for (const [i, [field]] of allFields(type).entries()) values.note(field, node.arguments[i]);
    });
  const fields = new Set(
    [...classes.values()].flatMap((type) => type.fields.map(([field]) => field)),
  );
  const changed = new Set();
  for (const routine of routines.values()) {
    const targets = new Set();
    walk(routine.body, (node) => node.type === 'AssignmentExpression' && targets.add(node.left));
    transform(routine.body, (node) => {
      const value = fields.has(memberName(node)) && values.constantOf(memberName(node));
      if (!value || targets.has(node) || effectOf(node.object, routine, facts) === WRITES) return;
      changed.add(routine);
      return copy(value);
    });
  }
  return changed;
}

/**
 * Drops the parameters that always get one constant, or are never read. Returns the routines that
 * changed.
 */
export function constantParameters(routines, facts, outside) {
  const calls = new Map([...routines.keys()].map((name) => [name, []]));
  const escaping = new Set(outside);
  for (const routine of routines.values()) {
    const callees = new Set();
    walk(routine.body, (node) => {
      if (node.type === 'CallExpression' && calls.has(node.callee.name)) {
        callees.add(node.callee);
        calls.get(node.callee.name).push({ args: node.arguments, routine });
      } else if (!callees.has(node)) {
        escaping.add(node.name);
      }
    });
  }
  const changed = new Set();
  for (const [name, callee] of routines) {
    if (!callee.isRegular || escaping.has(name) || name.startsWith('$rt_')) continue;
    const sites = calls.get(name);
    for (let i = callee.params.length - 1; i >= 0; i--) {
      const values = new Values();
      for (const { args } of sites) values.note(i, args[i]);
      const value = values.constantOf(i);
      const isIdle = ({ args, routine }) => args[i] && effectOf(args[i], routine, facts) < WRITES;
      if (!value && (mentions(callee.body, callee.params[i]) || !sites.every(isIdle))) continue;
      const [param] = callee.params.splice(i, 1);
      if (value) callee.body.body.unshift(assigning(param, copy(value)));
      changed.add(callee);
      for (const { args, routine } of sites) {
        args.splice(i, 1);
        changed.add(routine);
      }
    }
  }
  return changed;
}
