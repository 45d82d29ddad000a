import { assignmentIn, findAll, forEachList, mentions } from './tree.mjs';

/**
 * javac compiles a switch on a string to two: one on its hash that numbers the case, and one on that
 * number. JavaScript can switch on the string itself. Returns whether anything changed.
 *
 * @param {import('./routine.mjs').Routine} routine
 */
export function switchOnStrings(routine) {
  let changed = false;
  forEachList(routine.body, (list) => {
    for (let i = 0; i + 2 < list.length; i++) {
      const { left: number, right: none } = assignmentIn(list[i]) ?? {};
      if (none?.operator !== '-' || routine.uses.get(number.name)?.reads !== 1) continue;
      const [hashed, numbered] = [list[i + 1], list[i + 2]].map(switchAtStart);
      const hash = hashed?.discriminant;
      if (
        hash?.callee?.name !== 'jl_String_hashCode' ||
        numbered?.discriminant.name !== number.name
      )
        continue;

      const strings = stringsByNumber(list[i + 1], number.name);
      if (!strings || !numbered.cases.every(({ test }) => !test || strings.has(test.value)))
        continue;
      [numbered.discriminant] = hash.arguments;
      for (const each of numbered.cases) each.test &&= strings.get(each.test.value);
      list.splice(i, 2);
      changed = true;
    }
  });
  return changed;
}

function switchAtStart(node) {
  if (node?.type === 'LabeledStatement') return switchAtStart(node.body.body[0]);
  return node?.type === 'SwitchStatement' ? node : undefined;
}

/** Reads `if (text === constant) number = n`. Gives nothing if the statement does anything else. */
function stringsByNumber(statement, number) {
  const strings = new Map();
  for (const { test, consequent } of findAll(statement, ({ type }) => type === 'IfStatement')) {
    const assignment = assignmentIn(consequent.body[0]);
    if (
      test.operator !== '===' ||
      test.right.callee?.name !== '$rt_s' ||
      assignment?.left.name !== number
    )
      return;
    strings.set(assignment.right.value, test.right);
  }
  const actions = findAll(statement, ({ type }) => /^(Expression|Return)Statement$/.test(type));
  return actions.length === strings.size && actions.every((each) => mentions(each, number))
    ? strings
    : undefined;
}
