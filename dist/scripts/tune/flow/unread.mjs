import { allFields } from '../hierarchy.mjs';
import { effectOf, WRITES } from './effects.mjs';
import { assignmentIn, block, forEachList, memberName, statement, walk } from './tree.mjs';

/**
 * Drops the fields, static or not, that are stored and never read. Returns the routines that changed.
 *
 * @param {Iterable<import('./routine.mjs').Routine>} routines
 * @param {Set<string>} fields the names of all that Java declares
 * @param {Set<string>} read those that the rest of the program names; the routines' are added
 */
export function dropUnreadFields(routines, fields, read) {
  const nameOf = (node) => node.name ?? memberName(node);
  for (const { body, isRegular } of routines) {
    const targets = new Set();
    walk(body, (node) => {
      if (isRegular && assignmentIn(node)) targets.add(node.expression.left);
      if (!targets.has(node)) read.add(nameOf(node));
    });
  }

  const changed = new Set();
  for (const routine of routines) {
    forEachList(routine.body, (list) => {
      for (const [i, node] of list.entries()) {
        const { left, right } = assignmentIn(node) ?? {};
        if (!left || !fields.has(nameOf(left)) || read.has(nameOf(left))) continue;
        list[i] = block([left.object, right].filter(Boolean).map(statement));
        changed.add(routine);
      }
    });
  }
  return changed;
}

/**
 * Drops the unread fields once `new` is given them, unless one of their values has an effect.
 *
 * @param {Set<string>} read the names that the program reads
 */
export function dropUnreadArguments(routines, classes, read, facts) {
  const kept = new Set(read);
  const creations = [];
  for (const routine of routines.values())
    walk(routine.body, (node) => {
      if (node.type !== 'NewExpression' || !classes.has(node.callee.name)) return;
      const fields = allFields(classes.get(node.callee.name)).map(([field]) => field);
      for (const [i, field] of fields.entries())
        if (effectOf(node.arguments[i], routine, facts) === WRITES) kept.add(field);
      creations.push({ node, fields });
    });
  for (const { node, fields } of creations)
    node.arguments = node.arguments.filter((_, i) => kept.has(fields[i]));
  for (const type of classes.values())
    type.fields = type.fields.filter(([field]) => kept.has(field));
}
