// TeaVM writes most conditions and every switch as jumps out of nested blocks. This gives them back
// their shape, which is shorter, and lets values be written where they are used.
import { negation } from './conditions.mjs';
import {
  assigning,
  assignmentIn,
  block,
  breaking,
  callIn,
  conditional,
  copy,
  findAll,
  isConstant,
  logical,
  returning,
  statement,
  walk,
} from './tree.mjs';

/** Stands for the end of the function, as if that had a label. */
const RETURN = 'return';

/** @param {import('./routine.mjs').Routine} routine */
export function straighten(routine) {
  routine.body.body = straightened(routine.body.body, [RETURN]);
}

const targetOf = (node) =>
  node?.type === 'BreakStatement'
    ? node.label.name
    : node?.type === 'ReturnStatement' && !node.argument
      ? RETURN
      : undefined;
const jumpTo = (label) => (label === RETURN ? returning(null) : breaking(label));
const breaksTo = (label, list) => findAll(block(list), (node) => targetOf(node) === label);

export const isJump = (node) =>
  /^(Break|Return|Throw)Statement$/.test(node?.type) || callIn(node)?.callee.name === '$rt_throw';

/** Whether control can reach the end of a list of statements. In doubt, it can. */
function canComplete(list) {
  const last = list.at(-1);
  switch (last?.type) {
    case 'IfStatement':
      return canComplete(last.consequent.body) || canComplete(last.alternate.body);
    case 'WhileStatement':
      return last.test.value !== true;
    case 'TryStatement':
      return canComplete(last.block.body) || canComplete(last.handler.body.body);
    case 'SwitchStatement':
      return last.cases.every(({ test }) => test) || canComplete(last.cases.at(-1).consequent);
    default:
      return !isJump(last);
  }
}

/** `ends` are the labels to which a jump is the same as reaching the end of the list. */
function straightened(list, ends) {
  const last = targetOf(list.at(-1));
  if (last && !ends.includes(last)) {
    const before = straightened(list.slice(0, -1), [last]);
    return canComplete(before) ? [...before, list.at(-1)] : before;
  }
  return list.reduceRight((rest, node) => prepend(node, rest, ends), []);
}

/** Straightens a statement, given the straightened ones that follow it. */
function prepend(node, rest, ends) {
  const here = rest.length === 0 ? ends : [];
  switch (node.type) {
    case 'BlockStatement':
      return node.body.reduceRight((after, each) => prepend(each, after, ends), rest);
    case 'LabeledStatement':
      return prependLabeled(node, rest, ends);
    case 'IfStatement':
      return prependIf(node, rest, ends);
    case 'SwitchStatement':
      return prependSwitch(node, rest, ends);
    case 'WhileStatement':
      node.body.body = straightened(node.body.body, []);
      return [withTestFirst(node, here), ...rest];
    case 'TryStatement':
      for (const part of [node.block, node.handler.body]) part.body = straightened(part.body, here);
      return [node, ...rest];
    default:
      if (!isJump(node)) return [node, ...rest];
      return ends.includes(targetOf(node)) ? [] : [node];
  }
}

function prependLabeled(node, rest, ends) {
  const { name } = node.label;
  const sameAsBreak =
    rest.length === 0 ? ends.length > 0 && jumpTo(ends[0]) : isPlainReturn(rest[0]) && rest[0];
  if (sameAsBreak) {
    for (const jump of breaksTo(name, node.body.body))
      Object.assign(jump, { label: undefined }, copy(sameAsBreak));
    return prepend(node.body, rest, ends);
  }
  const body = straightened(node.body.body, [name]);
  const jumps = breaksTo(name, body);
  if (jumps.length === 0) return prepend(block(body), rest, ends);

  const branches = asBranches(body, name, jumps.length);
  if (branches) return prepend(block(branches), rest, ends);
  // What only one case of a switch leads to moves into that case.
  const onlyCase = jumps.length === 1 && !canComplete(body) && caseEndingWith(jumps[0], body);
  if (onlyCase && (ends.length > 0 || !canComplete(rest))) {
    onlyCase.consequent.splice(-1, 1, ...rest, ...(canComplete(rest) ? [jumpTo(ends[0])] : []));
    return straightened(body, ends);
  }
  const inside = body.findIndex((each) => breaksTo(name, [each]).length > 0);
  node.body.body = body.slice(inside);
  return [...body.slice(0, inside), node, ...rest];
}

/** A list whose jumps to a label each end an `if` of its own, with the rest as the `else`. */
function asBranches(list, label, jumps) {
  if (jumps === 0) return list;
  const at = list.findIndex((node) => targetOf(node.consequent?.body.at(-1)) === label);
  const rest =
    at >= 0 && asBranches([...list[at].alternate.body, ...list.slice(at + 1)], label, jumps - 1);
  return (
    rest && [
      ...list.slice(0, at),
      {
        ...list[at],
        consequent: block(list[at].consequent.body.slice(0, -1)),
        alternate: block(rest),
      },
    ]
  );
}

const isPlainReturn = ({ type, argument }) =>
  type === 'ReturnStatement' &&
  argument &&
  (argument.type === 'Identifier' || isConstant(argument));

function caseEndingWith(jump, list) {
  return list
    .flatMap(
      (node) =>
        node.cases ??
        (node.type === 'LabeledStatement' ? (caseEndingWith(jump, node.body.body) ?? []) : []),
    )
    .find(({ consequent }) => consequent.at(-1) === jump);
}

function prependIf(node, rest, ends) {
  const here = rest.length === 0 ? ends : [];
  let { test } = node;
  let [then, otherwise] = [node.consequent, node.alternate].map(({ body }) =>
    straightened(returnsResultOf(body, rest[0]) ? [...body, copy(rest[0])] : body, here),
  );
  if (then.length === 0 || (canComplete(then) && !canComplete(otherwise)))
    [test, then, otherwise] = [negation(test), otherwise, then];
  if (then.length === 0) return [statement(test), ...rest];

  if (!canComplete(then)) {
    const after = canComplete(otherwise) ? [...otherwise, ...rest] : otherwise;
    if (!ends.includes(targetOf(then.at(-1)))) return joined(test, then, [], after);
    return prependIf({ test, consequent: block(then), alternate: block(after) }, [], ends);
  }
  return joined(test, then, otherwise, rest);
}

/** Whether a branch ends by assigning the variable that the next statement returns. */
function returnsResultOf(list, next) {
  const last = list.at(-1);
  if (next?.type !== 'ReturnStatement' || !next.argument?.name) return false;
  return last?.type === 'IfStatement'
    ? returnsResultOf(last.consequent.body, next) || returnsResultOf(last.alternate.body, next)
    : assignmentIn(last)?.left.name === next.argument.name;
}

/** An `if` and what follows it, with what can be one condition or one value made so. */
function joined(test, then, otherwise, rest) {
  const only = (list) => (list.length === 1 ? list[0] : undefined);
  const isPlainIf = (node) => node?.type === 'IfStatement' && node.alternate.body.length === 0;
  const [yes, no, next] = [only(then), only(otherwise), rest[0]];

  if (otherwise.length === 0) {
    if (isPlainIf(yes)) return joined(logical(test, '&&', yes.test), yes.consequent.body, [], rest);
    if (isPlainIf(next) && targetOf(yes) && targetOf(yes) === targetOf(only(next.consequent.body)))
      return joined(logical(test, '||', next.test), then, [], rest.slice(1));
    if ([yes, next].every((node) => node?.type === 'ReturnStatement' && node.argument))
      return [returning(conditional(test, yes.argument, next.argument))];
  }
  const name = assignmentIn(yes)?.left.name;
  if (name && name === assignmentIn(no)?.left.name)
    return [assigning(name, conditional(test, yes.expression.right, no.expression.right)), ...rest];
  return [
    { type: 'IfStatement', test, consequent: block(then), alternate: block(otherwise) },
    ...rest,
  ];
}

function prependSwitch(node, rest, ends) {
  const { cases } = node;
  let after = rest;
  if (
    rest.length > 0 &&
    cases.some(({ consequent }) => ends.includes(targetOf(consequent.at(-1))))
  ) {
    // With what follows as its default, the switch ends where its cases jump to.
    if (cases.every(({ test }) => test))
      cases.push({ type: 'SwitchCase', test: null, consequent: [] });
    cases.at(-1).consequent.push(...rest);
    after = [];
  }
  for (const each of cases)
    each.consequent = straightened(
      each.consequent,
      each === cases.at(-1) && after.length === 0 ? ends : [],
    );
  if (cases.at(-1)?.test === null && cases.at(-1).consequent.length === 0) cases.pop();
  return [node, ...after];
}

/** Makes the test with which an endless loop begins its condition. */
function withTestFirst(loop, ends) {
  let { body } = loop.body;
  if (body.length === 1 && body[0].type === 'LabeledStatement') body = body[0].body.body;
  const [first] = body;
  const exit = first?.type === 'IfStatement' && first.consequent.body;
  if (exit && exit.length === 1 && ends.includes(targetOf(exit[0]))) {
    const stays = negation(first.test);
    loop.test = loop.test.value === true ? stays : logical(loop.test, '&&', stays);
    body.splice(0, 1, ...first.alternate.body);
  }
  return loop;
}

/** Whether a statement can jump to a label outside it. */
export function jumpsOut(node) {
  const own = new Set();
  let result = false;
  walk(node, ({ type, label }) => {
    if (type === 'LabeledStatement') own.add(label.name);
    if (type === 'BreakStatement' && !own.has(label.name)) result = true;
  });
  return result;
}
