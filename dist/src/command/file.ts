import { resolve, sep } from 'node:path';
import { outputFile, outputFolder, writeResults } from './output.js';
import { Runner } from './runner.js';
import type { Flags } from './usage.js';

/** Transforms one source, to a file or to standard output. */
export async function transformFile(
  source: string | undefined,
  stylesheet: string | undefined,
  flags: Flags,
): Promise<void> {
  const runner = new Runner(flags, flags.root ?? '.');
  if (stylesheet !== undefined) await runner.compile(stylesheet);
  const beside = flags['out-dir'] === undefined ? outputFile(flags) : undefined;
  const base = beside === undefined ? outputFolder(flags) + sep : resolve(beside);
  writeResults(await runner.run(source, base), flags);
}
