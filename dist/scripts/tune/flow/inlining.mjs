import { effectOf, NOTHING, operandsOf, WRITES } from './effects.mjs';
import {
  assignmentIn,
  callIn,
  copy,
  findAll,
  isConstant,
  logical,
  memberName,
  mentions,
  transform,
} from './tree.mjs';

const MOST_NODES = 12;

/** Accessors and tests that call nothing are in every loop, and are worth more room. */
const MOST_NODES_OF_A_READ = 20;

const MOST_TOP_LEVEL_NAMES = 1;

/** `$rt_s` stands for a constant that is put in later, and a throw must be recognizable. */
const KEPT = /^\$rt_(s|throw)$/;

/**
 * Replaces the calls of functions that are one expression, if that is short or has one caller. V8
 * would do the same in the end, but most transforms are over before it has optimized anything.
 * Returns the routines that changed.
 *
 * @param {Map<string, import('./routine.mjs').Routine>} routines
 * @param {Map<string, number>} uses how often each is named
 */
export function inlineExpressions(routines, uses, facts) {
  const short = new Map();
  for (const [name, routine] of routines) {
    const body = !KEPT.test(name) && soleExpression(routine);
    if (!body || mentions(body, name) || (uses.get(name) > 1 && !isShort(body, routine))) continue;
    short.set(name, {
      params: routine.params,
      body: copy(body),
      steps: stepsOf(body, routine.params),
      effect: effectOf(body, routine, facts),
    });
  }

  const changed = new Set();
  for (const caller of routines.values()) {
    transform(caller.body, (node) => {
      const callee = node.type === 'CallExpression' && short.get(node.callee.name);
      if (!callee || !keepsOrder(callee, node.arguments, caller, facts)) return;
      changed.add(caller);
      const argumentFor = ({ name }) => node.arguments[callee.params.indexOf(name)];
      return transform(
        copy(callee.body),
        (inner) => argumentFor(inner) && copy(argumentFor(inner)),
      );
    });
  }
  return changed;
}

/** What a function returns, or else the one thing that it does. */
function soleExpression(routine) {
  const { body } = routine.body;
  if (!routine.isRegular || body.length > 1) return;
  if (body.length === 0)
    return {
      type: 'UnaryExpression',
      operator: 'void',
      prefix: true,
      argument: { type: 'Literal', value: 0 },
    };
  const expression = asExpression(body[0]);
  const hasVariable = (node) => routine.isLocal(node) && !routine.params.includes(node.name);
  return (
    expression &&
    !assignmentIn(body[0])?.left.name &&
    findAll(expression, hasVariable).length === 0 &&
    expression
  );
}

function asExpression({ type, argument, expression, test, consequent, alternate }) {
  if (type !== 'IfStatement') return type === 'ReturnStatement' ? argument : expression;
  const call =
    consequent.body.length === 1 && alternate.body.length === 0 && callIn(consequent.body[0]);
  return call && !KEPT.test(call.callee.name) && logical(test, '&&', call);
}

function isShort(body, routine) {
  const nodes = findAll(body, () => true);
  const names = nodes.filter((node) => node.type === 'Identifier' && !routine.isLocal(node));
  const most = nodes.some(({ callee, operator }) => callee || operator === '=')
    ? MOST_NODES
    : MOST_NODES_OF_A_READ;
  return nodes.length <= most && names.length <= MOST_TOP_LEVEL_NAMES;
}

/** The parameters in the order in which they are read, and null where anything else can happen. */
function stepsOf(node, params) {
  if (isConstant(node)) return [];
  if (node.type === 'Identifier') return [params.includes(node.name) ? node.name : null];
  const steps = operandsOf(node).flatMap(([holder, key, sometimes]) =>
    // The name of a function or a class always gives the same.
    key === 'callee' && holder.callee.name && !params.includes(holder.callee.name)
      ? []
      : [...(sometimes ? [null] : []), ...stepsOf(holder[key], params)],
  );
  return /^(Unary|Binary)/.test(node.type) ? steps : [...steps, null];
}

/** Whether each argument that does any work is still evaluated first, once, and in its turn. */
function keepsOrder({ params, body, steps, effect }, args, caller, facts) {
  const effectIn = (arg) => effectOf(arg, caller, facts);
  const onlyReads = effect < WRITES && args.every((arg) => effectIn(arg) < WRITES);
  const isPlace = (arg) => arg.type === 'Identifier' || (memberName(arg) && isPlace(arg.object));
  const isValue = (arg) =>
    isConstant(arg) ||
    (caller.isRegular && isPlace(arg) && (onlyReads || effectIn(arg) === NOTHING));
  const working = params.filter((_, i) => args[i] && !isValue(args[i]));
  const fields = params.filter((_, i) => memberName(args[i]));
  const order = steps.filter((step) => step === null || working.includes(step));
  return (
    args.length === params.length &&
    order.filter(Boolean).length === working.length &&
    working.every((param, i) => order[i] === param) &&
    // A field in place of a parameter would give the call a receiver.
    findAll(body, (node) => [...working, ...fields].includes(node.callee?.name)).length === 0
  );
}
