// Rewrites TeaVM's JavaScript so that it is smaller and V8 runs it faster. It behaves the same.
import { readFileSync } from 'node:fs';
import { plainClasses } from './classes.mjs';
import { numberFields } from './fields.mjs';
import { readClasses } from './hierarchy.mjs';
import { eagerInitializers } from './initializers.mjs';
import { inlineShortFunctions } from './inlining.mjs';
import { nativeShortcuts, oneArrayClass, pooledNumberArrays } from './natives.mjs';
import { Program } from './program.mjs';
import { bareStrings, withholdConstants } from './strings.mjs';

/** With `readable`, fields keep their names. */
export function tune(file, { readable }) {
  const program = new Program(readFileSync(file, 'utf8'));
  const classes = readClasses(program);
  const restoreConstants = withholdConstants(program);

  nativeShortcuts(program);
  bareStrings(program);
  oneArrayClass(program);
  pooledNumberArrays(program);
  eagerInitializers(program);
  inlineShortFunctions(program);
  plainClasses(program, classes);
  program.dropUnused();
  if (!readable) numberFields(program, classes);

  restoreConstants();
  return program.toString();
}
