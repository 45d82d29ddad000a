// A Java boolean is 1 or 0, so TeaVM often makes a number of a test only to test the number.
import { conditional, literal, logical, transform } from './tree.mjs';

const OPPOSITES = { '===': '!==', '!==': '===', '==': '!=', '!=': '==' };
/** These are opposites only where neither side can be NaN. */
const INTEGER_OPPOSITES = { '<': '>=', '>=': '<', '>': '<=', '<=': '>' };

export function simplifyExpressions(root) {
  transform(root, (node) => {
    switch (node.type) {
      case 'IfStatement':
        node.test = asTest(node.test);
        return isKnown(node.test) && (node.test.value ? node.consequent : node.alternate);
      case 'LogicalExpression':
        return (
          node.operator !== '??' &&
          isKnown(node.left) &&
          (!node.left.value === (node.operator === '||') ? node.right : node.left)
        );
      case 'WhileStatement':
        node.test = asTest(node.test);
        return;
      case 'ConditionalExpression':
        return simplifiedChoice(node);
      case 'BinaryExpression':
        return knownComparison(node) ?? simplifiedSum(node);
    }
  });
}

/** TeaVM writes a double with a point or an exponent. */
const isBit = (node, raw) => node.raw === raw;
const isBoolean = (node) =>
  isBit(node, '0') ||
  isBit(node, '1') ||
  (node.type === 'ConditionalExpression' &&
    isBoolean(node.consequent) &&
    isBoolean(node.alternate));
const isInteger = (node) =>
  /^\d+$/.test(node.raw) || node.operator === '|' || node.property?.name === 'length';
const isNot = (node) => node.operator === '!';

const isKnown = (node) => node.type === 'Literal' && !node.regex;

function knownComparison({ operator, left, right }) {
  if (!Object.hasOwn(OPPOSITES, operator) || !isKnown(left) || !isKnown(right)) return;
  // Only values of one type compare alike under all four operators.
  if (typeof left.value === typeof right.value)
    return literal((left.value === right.value) === operator.startsWith('=') ? 1 : 0);
}

function simplifiedChoice(node) {
  const decided = asTest(node.test);
  if (isKnown(decided)) return decided.value ? node.consequent : node.alternate;
  if (isBoolean(node)) {
    const test = asTest(node);
    if (test.type !== 'ConditionalExpression')
      return isNot(test)
        ? conditional(test.argument, literal(0), literal(1))
        : conditional(test, literal(1), literal(0));
  }
  const test = asTest(node.test);
  return isNot(test)
    ? conditional(test.argument, node.alternate, node.consequent)
    : conditional(test, node.consequent, node.alternate);
}

function simplifiedSum(node) {
  const { operator, left, right } = node;
  if (operator === '+' && right.operator === '-' && right.argument && isInteger(right.argument))
    return { ...node, operator: '-', right: right.argument };
  if (
    operator === '|' &&
    isBit(right, '0') &&
    /^[-+]$/.test(left.operator) &&
    left.right &&
    isBit(left.right, '0')
  )
    return { ...node, left: left.left };
}

/** An expression that is truthy exactly when the given one is. */
export function asTest(node) {
  if (isNot(node)) return negation(asTest(node.argument));
  if (node.operator === '&&' || node.operator === '||') {
    const [left, right] = [node.left, node.right].map(asTest);
    const isNeutral = (side) => isKnown(side) && !side.value === (node.operator === '||');
    if (isKnown(left)) return isNeutral(left) ? right : left;
    return isNeutral(right) ? left : logical(left, node.operator, right);
  }
  if (node.type !== 'ConditionalExpression') return node;

  const [test, yes, no] = [node.test, node.consequent, node.alternate].map(asTest);
  if (isBit(no, '0')) return isBit(yes, '1') ? test : logical(test, '&&', yes);
  if (isBit(yes, '0')) return isBit(no, '1') ? negation(test) : logical(negation(test), '&&', no);
  if (isBit(yes, '1')) return logical(test, '||', no);
  if (isBit(no, '1')) return logical(negation(test), '||', yes);
  return conditional(test, yes, no);
}

/** A test that is truthy exactly when the given one is not. */
export function negation(test) {
  const { operator, left, right } = test;
  if (isNot(test)) return test.argument;
  if (isKnown(test)) return literal(test.value ? 0 : 1);
  if (Object.hasOwn(OPPOSITES, operator)) return { ...test, operator: OPPOSITES[operator] };
  if (Object.hasOwn(INTEGER_OPPOSITES, operator) && (isInteger(left) || isInteger(right)))
    return { ...test, operator: INTEGER_OPPOSITES[operator] };
  if (operator === '&&' || operator === '||') {
    const sides = [left, right].map(negation);
    if (!sides.every(isNot)) return logical(sides[0], operator === '&&' ? '||' : '&&', sides[1]);
  }
  return { type: 'UnaryExpression', operator: '!', prefix: true, argument: test };
}
