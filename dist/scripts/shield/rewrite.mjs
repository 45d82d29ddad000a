// Rewrites a bundled script so that what a page defines, before it or after it, does not reach it.
// Every edit stays within its line, which keeps the source map of use.
import { parse } from 'acorn';
import { forEachChild, memberName, walk } from '../tune/flow/tree.mjs';
import { Captures } from './captures.mjs';
import {
  language,
  NODE_METHODS,
  NODE_PROPERTIES,
  SOLE_RECEIVERS,
  TYPES,
  USUAL_RECEIVERS,
} from './platform.mjs';

/** The directive of a function whose text is run elsewhere, and so must stay as it is. */
const SELF_CONTAINED = 'self-contained';

/** The bridge asks a node's window for these, and ours serve as well. */
const FROM_ANY_WINDOW = new Set(['DOMParser', 'MutationObserver']);

/** The bridge's `Js.get` and `Js.getText`. */
const READS_BY_NAME = /^ubj_Js_get(Text)?(\$|$)/;

/** @param {string} code as esbuild bundles it: no variable has the name of a global that is used */
export function shield(code) {
  const root = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  const declared = declaredNames(root);
  const captures = new Captures();
  const edits = [];
  const insert = (at, text) => edits.push([at, at, text]);
  const replace = ({ start, end }, text) => edits.push([start, end, text]);

  /** The global that an identifier or a member of `globalThis` names. */
  function globalOf(node) {
    if (node.object?.name === 'globalThis' && TYPES.has(memberName(node))) return memberName(node);
    return node.type === 'Identifier' && !declared.has(node.name) ? node.name : undefined;
  }

  /** Turns `object.name` into the first arguments of a call. */
  function pass(member, opening, closing, end = member.end) {
    insert(member.start, opening);
    visit(member.object);
    edits.push([member.property.start - 1, end, closing]);
  }

  function visitCall(node) {
    const { callee, arguments: args } = node;
    const name = memberName(callee);
    const owner = callee.object && globalOf(callee.object);
    const comma = args.length > 0 ? ',' : '';
    const explicit =
      name === 'call' &&
      memberName(callee.object.object) === 'prototype' &&
      globalOf(callee.object.object.object);
    if (READS_BY_NAME.test(callee.name) && visitReadByName(...args)) return;
    if (TYPES.has(owner) && name) {
      replace(callee, captures.member(owner, name));
    } else if (owner === 'console') {
      // What the page has put there is called, if it can be.
      replace(callee.object, `${captures.global(owner)}?${callee.computed ? '.' : ''}`);
      if (callee.computed) visit(callee.property);
      insert(callee.end, '?.');
    } else if (explicit) {
      replace(callee, captures.method(explicit, memberName(callee.object)));
    } else if (!name || callee.object.type === 'Super') {
      visit(callee);
    } else if (SOLE_RECEIVERS.has(name)) {
      pass(callee, `${captures.method(SOLE_RECEIVERS.get(name), name)}(`, comma, callee.end + 1);
    } else if (
      Object.hasOwn(USUAL_RECEIVERS, name) &&
      args.every(({ type }) => type !== 'SpreadElement')
    ) {
      pass(callee, `${captures.usualMethod(name, args.length)}(`, comma, callee.end + 1);
    } else if (captures.notesMethod(name) || NODE_METHODS.has(name)) {
      pass(callee, 'shield_invoke(', `,"${name}"${comma}`, callee.end + 1);
    } else {
      visit(callee.object);
    }
    args.forEach(visit);
  }

  /** Hands it an object that has the right value. Returns whether that was needed. */
  function visitReadByName(object, { value: name }) {
    const captured = object.name === 'globalThis' && name && captures.global(name);
    if (captured) replace(object, `{ ${name}: ${captured} }`);
    if (captured || !NODE_PROPERTIES.has(name)) return Boolean(captured);
    insert(object.start, `{ ${name}: shield_read((`);
    visit(object);
    insert(object.end, `) ?? {}, "${name}") }`);
    return true;
  }

  function visitMember(node) {
    const name = memberName(node);
    const owner = globalOf(node.object);
    if (globalOf(node) || FROM_ANY_WINDOW.has(name)) replace(node, captures.global(name));
    else if (
      TYPES.has(owner) &&
      typeof language[owner]?.[name] === 'function' &&
      name !== 'prototype'
    )
      replace(node, captures.member(owner, name));
    else if (NODE_PROPERTIES.has(name) && !TYPES.has(owner))
      pass(node, '(shield_read(', `,"${name}"))`);
    else forEachChild(node, visit);
  }

  function visitTarget(node) {
    if (node.type === 'MemberExpression') forEachChild(node, visit);
  }

  function visit(node) {
    const directive = node.body?.body?.[0];
    if (directive?.directive === SELF_CONTAINED) return void replace(directive, '');
    switch (node.type) {
      case 'Identifier':
        if (globalOf(node) && captures.global(node.name)) replace(node, captures.global(node.name));
        return;
      case 'Property':
        if (node.shorthand && globalOf(node.value)) insert(node.start, `${node.key.name}:`);
        return forEachChild(node, visit);
      case 'MemberExpression':
        return visitMember(node);
      case 'CallExpression':
        return visitCall(node);
      case 'NewExpression': {
        // Another window's class does what ours does.
        const type = TYPES.has(memberName(node.callee))
          ? memberName(node.callee)
          : globalOf(node.callee);
        if (TYPES.has(type)) replace(node.callee, captures.classFor(type));
        else visit(node.callee);
        return node.arguments.forEach(visit);
      }
      case 'AssignmentExpression':
        visitTarget(node.left);
        return visit(node.right);
      case 'UpdateExpression':
      case 'UnaryExpression':
        return /delete|\+\+|--/.test(node.operator)
          ? visitTarget(node.argument)
          : visit(node.argument);
      case 'ChainExpression':
        throw new Error('Optional chains must be lowered before a script is shielded');
      default:
        forEachChild(node, visit);
    }
  }
  visit(root);
  return captures.prelude() + edited(code, edits);
}

function edited(code, edits) {
  let text = '';
  let copied = 0;
  for (const [start, end, replacement] of edits.sort(([a], [b]) => a - b)) {
    text += code.slice(copied, start) + replacement;
    copied = end;
  }
  return text + code.slice(copied);
}

function declaredNames(root) {
  const names = new Set();
  function declare(pattern) {
    if (pattern?.type === 'Identifier') names.add(pattern.name);
    else if (pattern?.type === 'AssignmentPattern') declare(pattern.left);
    else if (pattern) forEachChild(pattern, declare);
  }
  walk(root, ({ id, param, params = [] }) => {
    for (const pattern of [id, param, ...params]) declare(pattern);
  });
  return names;
}
