// Cuts a case down to what it takes to show a difference.
import { elementsOf } from './trees.mjs';

/** Each edit is a target object, a key and a simpler value; undefined deletes the key. */
function* editsOf(node) {
  for (let i = node.children.length - 1; i >= 0; i--) {
    const child = node.children[i];
    if (child === undefined) continue;
    yield [node, 'children', node.children.toSpliced(i, 1)];
    if (node.children[i] === child && child.children?.length > 0)
      yield [node, 'children', node.children.toSpliced(i, 1, ...child.children)];
  }
  for (const name of Object.keys(node.attributes)) yield [node.attributes, name, undefined];
  if (node.style) yield [node, 'style', undefined];
}

function* edits(one) {
  yield [one, 'stylesheetStyle', 'parsed'];
  yield [one, 'sourceStyle', 'parsed'];
  yield [one, 'sourceIsElement', false];
  yield [one, 'parameters', []];
  yield [one, 'result', 'XML fragment'];
  for (const tree of [one.stylesheet, one.source])
    for (const node of elementsOf(tree)) yield* editsOf(node);
}

export function shrink(original, stillDiffers) {
  const one = structuredClone(original);
  for (let before; before !== JSON.stringify(one); ) {
    before = JSON.stringify(one);
    for (const [target, key, value] of edits(one)) {
      const kept = { ...target };
      if (value === undefined) delete target[key];
      else target[key] = value;
      if (stillDiffers(one)) continue;
      // The order of declarations matters, so it is restored too.
      for (const name of Object.keys(target)) delete target[name];
      Object.assign(target, kept);
    }
  }
  return one;
}
