import { allFields } from './hierarchy.mjs';

/**
 * Names each field by its place in its object. TeaVM gives every field of the program a name of its
 * own, and a few names that repeat compress far better than a thousand that do not.
 */
export function numberFields(program, classes, methodKeys) {
  const numbered = new Map();
  for (const type of classes.values()) {
    for (const [place, [field]] of allFields(type).entries()) {
      if ((numbered.get(field) ?? place) !== place) throw new Error(`Two fields are ${field}`);
      numbered.set(field, place);
    }
  }
  for (const key of methodKeys) numbered.delete(key);
  program.replaceEverywhere(/\.(\$[\w$]+)/g, (access, name) =>
    numbered.has(name) ? `.$field$${numbered.get(name)}` : access,
  );
}
