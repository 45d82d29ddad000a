import { childrenOf, namesIn, parseCode, reprint } from './syntax.mjs';

const MOST_NAMES = 7;
const ROUNDS = 2;
const PLAIN_SYNTAX =
  /^(Identifier|Literal|(Member|Call|New|Unary|Binary|Logical|Conditional)Expression)$/;
const isLocal = (name) => /^(\$(?!rt_)|var[$_]\d)/.test(name);

/**
 * Replaces the calls of functions that only return a short expression. V8 would do the same in the
 * end, but most transforms are over before it has optimized anything.
 */
export function inlineShortFunctions(program) {
  for (let round = 0; round < ROUNDS; round++) {
    const short = new Map(program.items.flatMap(asShortFunction));
    program.rewrite(
      (text) => namesIn(text).some((name) => short.has(name)),
      (node, print) => {
        const callee = node.type === 'CallExpression' && short.get(node.callee.name);
        return (
          callee && keepsOrder(callee, node.arguments) && expand(callee, node.arguments, print)
        );
      },
    );
  }
}

function asShortFunction({ name, params, text }) {
  const isShort =
    params && /^\s*return [^;]+;\s*$/.test(text) && namesIn(text).length <= MOST_NAMES + 1;
  // $rt_s stands for a constant that is put in later.
  if (!isShort || name === '$rt_s' || namesIn(text).includes(name)) return [];
  const body = parseCode(text).body[0].argument;
  return body && isPlain(body)
    ? [[name, { params, text, body, steps: stepsOf(body, params) }]]
    : [];
}

const isPlain = (node) => PLAIN_SYNTAX.test(node.type) && childrenOf(node).every(isPlain);

/** The parameters in the order in which they are read, and null where anything else can happen. */
function stepsOf(node, params) {
  const inside = (child) => stepsOf(child, params);
  switch (node.type) {
    case 'Identifier':
      return params.includes(node.name) ? [node.name] : [];
    case 'MemberExpression':
      return [...inside(node.object), ...(node.computed ? inside(node.property) : []), null];
    case 'CallExpression':
    case 'NewExpression':
      // To look up a method has no effect, and no argument can change it.
      return [...[node.callee.object ?? node.callee, ...node.arguments].flatMap(inside), null];
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return childrenOf(node).flatMap((child) => [...inside(child), null]);
    default:
      return childrenOf(node).flatMap(inside);
  }
}

/** Whether each argument that does any work is still evaluated first, once, and in its turn. */
function keepsOrder({ params, steps }, args) {
  const isValue = (arg) =>
    arg.type === 'Literal' || arg.callee?.name === '$rt_s' || isLocal(arg.name ?? '');
  const working = params.filter((_, i) => args[i] && !isValue(args[i]));
  const order = steps.filter((step) => step === null || working.includes(step));
  return (
    args.length === params.length &&
    order.filter(Boolean).length === working.length &&
    working.every((param, i) => order[i] === param)
  );
}

function expand({ params, text, body }, args, printArgument) {
  const inlined = reprint(text, body, (node, print) => {
    if (node.type === 'MemberExpression' && !node.computed)
      return `(${print(node.object)}).${node.property.name}`;
    const index = node.type === 'Identifier' ? params.indexOf(node.name) : -1;
    return index >= 0 && `(${printArgument(args[index])})`;
  });
  return `(${inlined})`;
}
