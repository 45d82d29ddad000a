import { forEachChild, memberName } from './tree.mjs';

/**
 * @typedef {object} Facts what is known of the whole program
 * @property {Set<string>} classes whose constructors only fill their object
 * @property {Set<string>} constants the top-level names that are never assigned
 * @property {Set<string>} finalFields those that only a constructor stores
 */

/** What evaluating something does beyond the function's own variables. */
export const [NOTHING, READS, WRITES] = [0, 1, 2];

/** Whether the order of two evaluations can matter. */
export const conflict = (first, second) => first + second > WRITES;

const ONLY_ALLOCATES = /^\$rt_(s|cls|create\w*Array)$/;

/** The effect of a node itself, once its children have been evaluated. */
export function ownEffect(node, routine, facts) {
  switch (node.type) {
    case 'Identifier':
      return routine.locals.has(node.name) || facts.constants.has(node.name) ? NOTHING : READS;
    case 'MemberExpression':
      return facts.finalFields.has(memberName(node)) ? NOTHING : READS;
    case 'CallExpression':
      return ONLY_ALLOCATES.test(node.callee.name) ? NOTHING : WRITES;
    case 'NewExpression':
      return facts.classes.has(node.callee.name) ? NOTHING : WRITES;
    case 'AssignmentExpression':
      return routine.isLocal(node.left) ? NOTHING : WRITES;
    default:
      return NOTHING;
  }
}

export function effectOf(node, routine, facts) {
  let effect = ownEffect(node, routine, facts);
  forEachChild(node, (child) => {
    if (effect < WRITES) effect = Math.max(effect, effectOf(child, routine, facts));
  });
  return effect;
}

/**
 * The parts of a node that are evaluated, in order, as [holder, key, whether only sometimes]. A
 * method is not looked up, nor a target read, in any way that another evaluation could notice.
 */
export function operandsOf(node) {
  const ofPlace = (place) =>
    place.type !== 'MemberExpression'
      ? []
      : [[place, 'object'], ...(place.computed ? [[place, 'property']] : [])];
  const each = (list) => list.map((_, i) => [list, i]);
  switch (node.type) {
    case 'MemberExpression':
      return ofPlace(node);
    case 'AssignmentExpression':
      return [...ofPlace(node.left), [node, 'right']];
    case 'CallExpression':
    case 'NewExpression':
      return [
        ...(node.callee.type === 'MemberExpression' ? ofPlace(node.callee) : [[node, 'callee']]),
        ...each(node.arguments),
      ];
    case 'ArrayExpression':
      return each(node.elements);
    case 'UnaryExpression':
      return [[node, 'argument']];
    case 'ChainExpression':
      return [[node, 'expression']];
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [
        [node, 'left'],
        [node, 'right', node.type === 'LogicalExpression'],
      ];
    case 'ConditionalExpression':
      return [
        [node, 'test'],
        [node, 'consequent', true],
        [node, 'alternate', true],
      ];
    default:
      return [];
  }
}
