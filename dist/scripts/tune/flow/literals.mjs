import { assignmentIn, forEachList, mentions } from './tree.mjs';

/**
 * Makes a literal of an array that is filled as soon as it is created. Returns whether anything
 * changed.
 *
 * @param {import('./routine.mjs').Routine} routine
 */
export function arrayLiterals(routine) {
  let changed = false;
  forEachList(routine.body, (list) => {
    for (let i = 0; i < list.length; i++) {
      const creation = assignmentIn(list[i]);
      const array = creation?.left.name;
      const size =
        creation?.right.callee?.name === '$rt_createArray' && creation.right.arguments[0];
      if (!size?.value || !routine.canAssignLater(creation.left)) continue;
      const stores = list.slice(i + 1, i + 1 + size.value).map(assignmentIn);
      const fills = (store, index) =>
        store?.left.object?.name === array &&
        store.left.property.value === index &&
        !mentions(store.right, array);
      if (stores.length < size.value || !stores.every(fills)) continue;
      creation.right = { type: 'ArrayExpression', elements: stores.map(({ right }) => right) };
      list.splice(i + 1, size.value);
      changed = true;
    }
  });
  return changed;
}
