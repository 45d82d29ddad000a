import { namesIn } from '../syntax.mjs';
import { constantFields, constantParameters } from './constants.mjs';
import {
  dropConstantArguments,
  finalFields,
  inlineInitializers,
  passFieldsToNew,
} from './constructors.mjs';
import { inlineExpressions } from './inlining.mjs';
import { Routine } from './routine.mjs';
import { walk } from './tree.mjs';
import { bareTruths } from './truths.mjs';
import { dropUnreadArguments, dropUnreadFields } from './unread.mjs';

const ROUNDS = 3;

/**
 * Rewrites TeaVM's functions much as a person would have written them. A minifier cannot, since it
 * does not know which variables hold one value, or which calls and fields are harmless to move.
 *
 * @param {import('../program.mjs').Program} program
 * @param {Map<string, import('../hierarchy.mjs').JavaClass>} classes
 */
export function simplifyFunctions(program, classes) {
  const functions = program.items.filter(({ params }) => params);
  const routines = new Map(functions.map((item) => [item.name, new Routine(item)]));
  const statics = program.items
    .filter(({ node }) => node?.type === 'Literal')
    .map(({ name }) => name);
  const inStatements = program.items.flatMap(({ params, text }) => (params ? [] : namesIn(text)));
  const outside = [
    ...inStatements,
    ...[...classes.values()].flatMap(({ methods }) => methods.map(([, name]) => name)),
  ];
  const facts = {
    classes: new Set(classes.keys()),
    constants: new Set([...routines.keys(), ...classes.keys()]),
    finalFields: new Set(),
  };

  function simplify(step, changed) {
    if (changed.size === 0) throw new Error(`The step ${step} found nothing to do`);
    for (const routine of changed) routine.simplify(facts);
  }

  simplify('simplify', new Set(routines.values()));
  simplify(
    'inlineExpressions',
    inlineExpressions(routines, dropUncalled(routines, outside), facts),
  );
  simplify('inlineInitializers', inlineInitializers(routines, dropUncalled(routines, outside)));

  function dropFields() {
    dropUncalled(routines, outside);
    const read = new Set(outside);
    const fields = [...classes.values()].flatMap((type) => type.fields.map(([field]) => field));
    simplify(
      'dropUnreadFields',
      dropUnreadFields([...routines.values()], new Set([...statics, ...fields]), read),
    );
    return read;
  }

  const read = dropFields();
  for (const type of classes.values())
    type.fields = type.fields.filter(([field]) => read.has(field));

  simplify('passFieldsToNew', passFieldsToNew(routines, classes));
  facts.finalFields = finalFields(routines, classes);
  simplify('finalFields', new Set(routines.values()));
  const steps = {
    constantFields: () => constantFields(routines, classes, facts, outside),
    constantParameters: () => constantParameters(routines, facts, outside),
    inlineExpressions: (uses) => inlineExpressions(routines, uses, facts),
  };
  // Each step makes work for the others.
  for (let round = 0; round < ROUNDS; round++)
    for (const [name, step] of Object.entries(steps)) {
      const changed = step(dropUncalled(routines, outside));
      if (round === 0 || changed.size > 0) simplify(name, changed);
    }

  const stillRead = dropFields();
  dropUnreadArguments(routines, classes, stillRead, facts);
  dropUncalled(routines, outside);
  simplify('bareTruths', bareTruths(routines, classes, inStatements));
  dropConstantArguments(routines, classes);
  for (const routine of routines.values()) routine.finish();
}

/** Deletes the routines that nothing reaches. Returns how often each of the rest is named. */
function dropUncalled(routines, roots) {
  const uses = new Map();
  const count = (name) => routines.has(name) && uses.set(name, (uses.get(name) ?? 0) + 1);
  for (const name of roots) count(name);
  for (const name of uses.keys()) walk(routines.get(name).body, (node) => count(node.name));
  for (const name of routines.keys()) if (!uses.has(name)) routines.delete(name);
  return uses;
}
