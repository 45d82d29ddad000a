// Builds, walks and recognizes syntax trees, in the form that acorn gives.

/** @typedef {import('acorn').AnyNode} Node */

export const identifier = (name) => ({ type: 'Identifier', name });
export const literal = (value) => ({ type: 'Literal', value, raw: `${value}` });
export const block = (body) => ({ type: 'BlockStatement', body });
export const statement = (expression) => ({ type: 'ExpressionStatement', expression });
export const returning = (argument) => ({ type: 'ReturnStatement', argument });
export const breaking = (label) => ({ type: 'BreakStatement', label: identifier(label) });
export const logical = (left, operator, right) => ({
  type: 'LogicalExpression',
  left,
  operator,
  right,
});
export const conditional = (test, consequent, alternate) => ({
  type: 'ConditionalExpression',
  test,
  consequent,
  alternate,
});
export const labeled = (label, body) => ({
  type: 'LabeledStatement',
  label: identifier(label),
  body: block(body),
});
export const assigning = (name, right) =>
  statement({ type: 'AssignmentExpression', operator: '=', left: identifier(name), right });

/** The assignment that a statement is, if it is one. */
export const assignmentIn = (node) =>
  node?.expression?.operator === '=' ? node.expression : undefined;

/** The call that a statement is, if it is one. */
export const callIn = (node) =>
  node?.expression?.type === 'CallExpression' ? node.expression : undefined;

/** The name after the dot of `object.name`. */
export const memberName = (node) =>
  node?.type === 'MemberExpression' && !node.computed ? node.property.name : undefined;

/** A literal, or what stands for one of the program's strings. */
export const isConstant = (node) =>
  node.type === 'Literal' ||
  node.callee?.name === '$rt_s' ||
  (node.type === 'UnaryExpression' && node.argument.type === 'Literal');

/**
 * Calls `action` on each child in the order of evaluation, and puts what it returns, if anything,
 * in the child's place. Labels and the names of properties are not children.
 *
 * @param {Node} node
 * @param {(child: Node) => Node | undefined | void} action
 */
export function forEachChild(node, action) {
  for (const key of CHILDREN[node.type] ?? Object.keys(node)) {
    const child = node[key];
    if (!child || ((key === 'property' || key === 'key') && !node.computed)) continue;
    if (Array.isArray(child)) {
      for (let i = 0; i < child.length; i++) if (child[i]) child[i] = action(child[i]) ?? child[i];
    } else if (child.type) {
      node[key] = action(child) ?? child;
    }
  }
}

const CHILDREN = {
  Identifier: [],
  Literal: [],
  BreakStatement: [],
  ContinueStatement: [],
  MemberExpression: ['object', 'property'],
  CallExpression: ['callee', 'arguments'],
  NewExpression: ['callee', 'arguments'],
  UnaryExpression: ['argument'],
  BinaryExpression: ['left', 'right'],
  LogicalExpression: ['left', 'right'],
  AssignmentExpression: ['left', 'right'],
  ConditionalExpression: ['test', 'consequent', 'alternate'],
  ExpressionStatement: ['expression'],
  ReturnStatement: ['argument'],
  IfStatement: ['test', 'consequent', 'alternate'],
  BlockStatement: ['body'],
  LabeledStatement: ['body'],
};

/** Visits a node, and then all that is in it. */
export function walk(root, visit) {
  function step(node) {
    visit(node);
    forEachChild(node, step);
  }
  step(root);
}

/** Replaces nodes in place, from the leaves up. Returns what became of the root. */
export function transform(root, replace) {
  function step(node) {
    forEachChild(node, step);
    return replace(node) || node;
  }
  return step(root);
}

/** @returns {Node[]} */
export function findAll(root, test) {
  const found = [];
  walk(root, (node) => test(node) && found.push(node));
  return found;
}

export const mentions = (root, name) => findAll(root, (node) => node.name === name).length > 0;

export function copy(node) {
  const result = { ...node };
  for (const [key, value] of Object.entries(result))
    if (Array.isArray(value)) result[key] = [...value];
  forEachChild(result, copy);
  return result;
}

/** Calls `action` on each list of statements, the inner ones first. */
export function forEachList(node, action) {
  forEachChild(node, (child) => {
    if (!child.type.endsWith('Expression')) forEachList(child, action);
  });
  if (node.type === 'BlockStatement') action(node.body);
  if (node.type === 'SwitchCase') action(node.consequent);
}
