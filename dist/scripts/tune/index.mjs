// Rewrites TeaVM's JavaScript so that it is smaller, starts sooner and runs faster. It keeps Java's
// meaning, apart from what docs/architecture.md lists, and a pass that finds nothing fails the build.
import { bareArrays, pooledNumberArrays, refuseArrayClasses } from './arrays.mjs';
import { leanExceptions, leanWrappers } from './boundary.mjs';
import { plainClasses } from './classes.mjs';
import { leanMaps } from './collections.mjs';
import { numberFields } from './fields.mjs';
import { simplifyFunctions } from './flow/index.mjs';
import { takeClasses } from './hierarchy.mjs';
import { dropOverwrittenDefaults, eagerInitializers } from './initializers.mjs';
import { inlineLambdas, shareLambdaClasses } from './lambdas.mjs';
import { nativeShortcuts } from './natives.mjs';
import { Program } from './program.mjs';
import { recordsNeverHashed, shareEquals } from './records.mjs';
import { leanReflection, readMetadataOnDemand } from './reflection.mjs';
import { shortSignatures } from './signatures.mjs';
import { bareStrings, withholdConstants } from './strings.mjs';

/** With `readable`, fields keep their names. With `isXPath1`, no later XPath is in the program. */
export function tune(source, { readable = false, isXPath1 = false } = {}) {
  const program = new Program(source);
  const classes = takeClasses(program);
  const methodKeys = [...classes.values()].flatMap(({ methods }) => methods.map(([key]) => key));
  const restoreConstants = withholdConstants(program);

  nativeShortcuts(program);
  bareStrings(program, classes);
  pooledNumberArrays(program);
  bareArrays(program, classes);
  leanMaps(program);
  leanExceptions(program);
  leanWrappers(program);
  const marked = leanReflection(program, classes);
  readMetadataOnDemand(program, classes);
  refuseArrayClasses(program);
  eagerInitializers(program);

  const records = recordsNeverHashed(program, classes);
  simplifyFunctions(program, classes);
  shareEquals(program, classes, records);
  program.dropUnused(classes);
  shareLambdaClasses(program, classes, marked);
  plainClasses(program, classes, marked);
  program.dropUnused(classes);
  inlineLambdas(program, classes);
  program.dropUnused(classes);
  dropOverwrittenDefaults(program);
  if (!readable) numberFields(program, classes, methodKeys);

  restoreConstants();
  if (isXPath1) shortSignatures(program);
  return program.toString();
}
