import { conflict, effectOf, NOTHING, operandsOf, ownEffect, WRITES } from './effects.mjs';
import {
  assignmentIn,
  copy,
  findAll,
  forEachList,
  isConstant,
  memberName,
  mentions,
  transform,
} from './tree.mjs';

/**
 * Writes values where they are used, and drops those that are not. The routine's variables must
 * just have been split. Returns whether anything changed.
 *
 * @param {import('./routine.mjs').Routine} routine
 * @param {import('./effects.mjs').Facts} facts
 */
export function inlineTemporaries(routine, facts) {
  if (spreadStableValues(routine, facts)) return true;
  let changed = false;
  forEachList(routine.body, (list) => {
    for (let i = list.length - 1; i >= 0; i--) {
      const use = routine.uses.get(assignmentIn(list[i])?.left.name);
      if (use?.reads === 0) {
        list[i].expression = list[i].expression.right;
        changed = true;
      }
      const isIdle =
        list[i].expression &&
        !assignmentIn(list[i]) &&
        effectOf(list[i].expression, routine, facts) < WRITES;
      if (isIdle || (use?.reads === 1 && use.writes === 1 && moveToUse(list, i, routine, facts))) {
        list.splice(i, 1);
        changed = true;
      }
    }
  });
  return changed;
}

/** Constants, copies and final fields are the same wherever they are read. */
function spreadStableValues(routine, facts) {
  const isFixed = (node) => routine.isLocal(node) && routine.uses.get(node.name).writes === 1;
  const values = new Map();
  forEachList(routine.body, (list) => {
    for (let i = list.length - 1; i >= 0; i--) {
      const { left, right } = assignmentIn(list[i]) ?? {};
      if (!left || !isFixed(left)) continue;
      const isReadOnce = routine.uses.get(left.name).reads === 1;
      const isFinalField = facts.finalFields.has(memberName(right)) && isFixed(right.object);
      if (
        isFixed(right) ||
        (isConstant(right) && !right.regex) ||
        (isReadOnce && isFinalField && !isCalled(left.name, routine))
      ) {
        values.set(left.name, right);
        list.splice(i, 1);
      }
    }
  });
  const spread = (root) =>
    transform(root, ({ name }) => values.has(name) && spread(copy(values.get(name))));
  if (values.size > 0) spread(routine.body);
  return values.size > 0;
}

/** A field in place of a variable would give the call a receiver. */
const isCalled = (name, routine) =>
  findAll(routine.body, (node) => node.callee?.name === name).length > 0;

/** Puts the value of an assignment in place of its one read, if nothing between could tell. */
function moveToUse(list, index, routine, facts) {
  const { left, right: value } = list[index].expression;
  const effect = effectOf(value, routine, facts);

  /** Gives true when the value is in place, false if it cannot be, and undefined to search on. */
  function place(holder, key, isConditional) {
    const node = holder[key];
    if (node.name === left.name) {
      if (
        (isConditional && effect === WRITES) ||
        (key === 'callee' && value.type === 'MemberExpression')
      )
        return false;
      holder[key] = value;
      return true;
    }
    for (const [inner, innerKey, sometimes] of operandsOf(node)) {
      const outcome = place(inner, innerKey, isConditional || sometimes);
      if (outcome !== undefined) return outcome;
    }
    const own = ownEffect(node, routine, facts);
    return own !== NOTHING && conflict(own, effect) ? false : undefined;
  }

  for (let i = index + 1; i < list.length; i++) {
    let next = list[i];
    while (next?.type === 'LabeledStatement') [next] = next.body.body;
    const key = FIRST_EVALUATED[next?.type];
    const outcome = next?.[key] ? place(next, key, false) : false;
    if (outcome !== undefined) return outcome;
    // If the value throws, a handler must find the variables as they were.
    const assigned = assignmentIn(list[i])?.left.name;
    if (!list[i].expression || effect === WRITES || (assigned && mentions(value, assigned)))
      return false;
  }
  return false;
}

const FIRST_EVALUATED = {
  ExpressionStatement: 'expression',
  IfStatement: 'test',
  ReturnStatement: 'argument',
  SwitchStatement: 'discriminant',
  ThrowStatement: 'argument',
};
