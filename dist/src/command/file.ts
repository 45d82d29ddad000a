import { dirname, resolve, sep } from 'node:path';
import { writeResults } from './output.js';
import { Runner } from './runner.js';
import type { Flags } from './usage.js';

/** Transforms one source, to a file or to standard output. */
export async function transformFile(
  source: string | undefined,
  stylesheet: string | undefined,
  flags: Flags,
): Promise<void> {
  const output = flags.output === '-' ? undefined : flags.output;
  const folder = resolve(flags['out-dir'] ?? dirname(output ?? '.'));
  const runner = new Runner(flags, flags.root ?? '.');
  if (stylesheet !== undefined) await runner.compile(stylesheet);
  const isBeside = output !== undefined && flags['out-dir'] === undefined;
  const results = await runner.run(source, isBeside ? resolve(output) : folder + sep);
  writeResults(results, output, folder);
}
