// TeaVM makes an object with default values, and then has a function store the real ones. These
// steps pass the values to `new` instead, so that each field is stored once and no variable is needed.
import { generate } from 'astring';
import { allFields } from '../hierarchy.mjs';
import { parseCode } from '../syntax.mjs';
import { jumpsOut } from './jumps.mjs';
import {
  assigning,
  assignmentIn,
  block,
  callIn,
  copy,
  findAll,
  forEachList,
  identifier,
  isConstant,
  memberName,
  mentions,
  returning,
  transform,
  walk,
} from './tree.mjs';

/** @typedef {import('./routine.mjs').Routine} Routine */

const INITIALIZER = /(__(cl)?init_\d*|_\$callClinit)$/;
const MOST_NODES = 160;
const isReturn = ({ type }) => type === 'ReturnStatement';

/**
 * Copies the body of a Java constructor to its callers, if it is short and calls nothing, or has one
 * caller. Returns the routines that changed.
 *
 * @param {Map<string, Routine>} routines
 */
export function inlineInitializers(routines, uses) {
  const changed = new Set();
  const done = new Set();

  function canInline(name, callee) {
    const nodes = findAll(callee.body, () => true);
    const isPlain =
      nodes.length <= MOST_NODES && nodes.every((node) => !node.callee || isConstant(node));
    return (
      callee.isRegular &&
      !mentions(callee.body, name) &&
      findAll(callee.body, isReturn).length === 0 &&
      (uses.get(name) === 1 || isPlain)
    );
  }

  function inlineInto(caller) {
    if (done.has(caller) || !caller.isRegular) return;
    done.add(caller);
    forEachList(caller.body, (list) => {
      for (let i = list.length - 1; i >= 0; i--) {
        const call = callIn(list[i]);
        const callee = INITIALIZER.test(call?.callee.name) && routines.get(call.callee.name);
        if (!callee || callee === caller) continue;
        inlineInto(callee);
        if (!canInline(call.callee.name, callee)) continue;
        list.splice(i, 1, ...bodyFor(call.arguments, callee, caller));
        changed.add(caller);
      }
    });
  }
  for (const routine of routines.values()) inlineInto(routine);
  return changed;
}

function bodyFor(args, callee, caller) {
  const names = new Map();
  const renamed = (name) => names.get(name) ?? names.set(name, caller.newVariable(name)).get(name);
  const body = transform(
    copy(callee.body),
    (node) => callee.isLocal(node) && identifier(renamed(node.name)),
  );
  return [...callee.params.map((name, i) => assigning(renamed(name), args[i])), ...body.body];
}

/**
 * Gives each `new` an argument for every field, and moves into them the stores that follow it. A
 * Java constructor that follows is made to return its object. Returns the routines that changed.
 *
 * @param {Map<string, Routine>} routines
 * @param {Map<string, import('../hierarchy.mjs').JavaClass>} classes
 */
export function passFieldsToNew(routines, classes) {
  const changed = new Set();
  const chained = new Set();

  for (const routine of routines.values()) {
    for (const creation of creationsIn(routine, classes))
      creation.arguments = allFields(classes.get(creation.callee.name)).map(
        ([, value]) => parseCode(value).body[0].expression,
      );
    if (!routine.isRegular) continue;

    forEachList(routine.body, (list) => {
      for (let i = list.length - 1; i >= 0; i--) {
        const { left, right } = assignmentIn(list[i]) ?? {};
        const type = right?.type === 'NewExpression' && classes.get(right.callee.name);
        if (!type || !routine.canAssignLater(left)) continue;
        const at = takeStores(
          list,
          i,
          allFields(type).map(([field]) => field),
          routine,
        );
        const call = callIn(list[at + 1]);
        const initializer = INITIALIZER.test(call?.callee.name) && routines.get(call.callee.name);
        const [receiver, ...args] = call?.arguments ?? [];
        if (
          initializer?.isRegular &&
          receiver?.name === left.name &&
          !mentions(block(args), left.name) &&
          canChain(initializer)
        ) {
          list.splice(at, 2, assigning(left.name, { ...call, arguments: [right, ...args] }));
          chained.add(initializer);
        }
        changed.add(routine);
      }
    });
  }
  for (const initializer of chained) {
    initializer.body.body.push(returning(null));
    for (const exit of findAll(initializer.body, isReturn))
      exit.argument = identifier(initializer.params[0]);
  }
  return new Set([...changed, ...chained]);
}

const canChain = ({ body, params, uses }) =>
  findAll(body, isReturn).every(({ argument }) => !argument) && uses.get(params[0])?.writes === 1;

const creationsIn = ({ body }, classes) =>
  findAll(body, (node) => node.type === 'NewExpression' && classes.has(node.callee.name));

/** Moves `object = new` down to where the object is needed, taking in stores. Returns its index. */
function takeStores(list, start, fields, routine) {
  const { left: object, right: creation } = list[start].expression;
  const args = creation.arguments;
  const isValue = (node) => isConstant(node) || routine.isLocal(node);
  const isFixed = (node) => isConstant(node) || routine.uses.get(node.name)?.writes === 1;

  let at = start;
  for (let next = list[at + 1]; next; next = list[at + 1]) {
    if (!mentions(next, object.name)) {
      if (!args.every(isFixed) || jumpsOut(next)) break;
      list.splice(at, 2, next, list[at]);
      at++;
      continue;
    }
    const { left, right } = assignmentIn(next) ?? {};
    const place = left?.object?.name === object.name ? fields.indexOf(memberName(left)) : -1;
    if (place < 0 || mentions(right, object.name) || !isValue(args[place])) break;
    if (!isValue(right) && !args.slice(place).every(isValue)) break;
    args[place] = right;
    list.splice(at + 1, 1);
  }
  return at;
}

/**
 * Drops the arguments that are the same constant at every `new` of a class, and sets each class's
 * `initialValues`: the code of each field's constant, or null where it is a parameter.
 */
export function dropConstantArguments(routines, classes) {
  const creations = new Map([...classes.keys()].map((name) => [name, []]));
  for (const routine of routines.values())
    for (const creation of creationsIn(routine, classes))
      creations.get(creation.callee.name).push(creation);

  for (const [name, sites] of creations) {
    const type = classes.get(name);
    type.isMade = sites.length > 0;
    type.initialValues = allFields(type).map(([, initial], i) => {
      const values = new Set(
        sites.map(({ arguments: args }) => (isConstant(args[i]) ? generate(args[i]) : null)),
      );

      return values.size > 1 ? null : values.size === 1 ? [...values][0] : initial;
    });
    for (const site of sites)
      site.arguments = site.arguments.filter((_, i) => type.initialValues[i] === null);
  }
}

/** The fields that nothing stores any more, once `new` has been given them. */
export function finalFields(routines, classes) {
  const fields = new Set(
    [...classes.values()].flatMap((type) => type.fields.map(([field]) => field)),
  );
  for (const { body } of routines.values())
    walk(body, ({ type, left, argument }) => {
      if (type === 'AssignmentExpression' || type === 'UpdateExpression')
        fields.delete(memberName(left ?? argument));
    });
  return fields;
}
