// A Java boolean is 1 or 0. Where nothing can tell that from another true or false value, a test
// need not be turned into a number.

import { asTest } from './conditions.mjs';
import { forEachChild, memberName } from './tree.mjs';

/**
 * Drops the `? 1 : 0` of each value that is only ever tested. Returns the routines that changed.
 *
 * Values are followed through *places*: results, parameters, variables, and methods by their name. A
 * place is *exact* if some reading of it needs the number. Fields stay numbers, for V8's sake.
 *
 * @param {Map<string, import('./routine.mjs').Routine>} routines
 * @param {Map<string, import('../hierarchy.mjs').JavaClass>} classes
 * @param {string[]} outside the names that code other than the routines has
 */
export function bareTruths(routines, classes, outside) {
  const EXACT = '';
  const TESTED = '?';
  /** The places whose values flow into each place. */
  const sources = new Map();
  const flows = (from, to) => (sources.get(to) ?? sources.set(to, []).get(to)).push(from);
  const choices = [];

  function follow(node, to, name, routine) {
    const into = (child, place) => follow(child, place, name, routine);
    const placeOf = (target) =>
      routine.isLocal(target) ? `${name} ${target.name}` : (target.name ?? memberName(target));

    switch (routine.isRegular && node.type) {
      case 'IfStatement':
      case 'WhileStatement':
        return forEachChild(node, (child) => void into(child, TESTED));
      case 'ExpressionStatement':
        return into(node.expression, TESTED);
      case 'ReturnStatement':
        return node.argument && into(node.argument, name);
      case 'ConditionalExpression':
        choices.push({ node, to, routine });
        return forEachChild(node, (child) => void into(child, child === node.test ? TESTED : to));
      case 'LogicalExpression':
        return forEachChild(node, (child) => void into(child, node.operator === '??' ? EXACT : to));
      case 'UnaryExpression':
        return into(node.argument, node.operator === '!' ? TESTED : EXACT);
      case 'AssignmentExpression':
        forEachChild(node.left, (child) => void into(child, EXACT));
        return into(node.right, routine.isLocal(node.left) ? placeOf(node.left) : EXACT);
      case 'CallExpression': {
        const callee = routines.get(node.callee.name);
        for (const [i, arg] of node.arguments.entries())
          into(arg, callee?.isRegular ? `${node.callee.name} ${callee.params[i]}` : EXACT);
        return into(node.callee, to);
      }
      default:
        flows(placeOf(node), routine.isRegular ? to : EXACT);
        forEachChild(node, (child) => void into(child, EXACT));
    }
  }

  for (const [name, routine] of routines) follow(routine.body, EXACT, name, routine);
  for (const { methods } of classes.values())
    for (const [key, name] of methods) flows(name, key.startsWith('$') ? key : EXACT);
  const exact = new Set([EXACT, ...outside]);
  for (const place of exact) for (const source of sources.get(place) ?? []) exact.add(source);

  const changed = new Set();
  for (const { node, to, routine } of choices.reverse()) {
    if (exact.has(to)) continue;
    const test = asTest({ ...node });
    for (const key of Object.keys(node)) delete node[key];
    Object.assign(node, test);
    changed.add(routine);
  }
  return changed;
}
