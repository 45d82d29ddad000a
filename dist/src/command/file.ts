import { dirname, resolve, sep } from 'node:path';
import { encode } from './encoding.js';
import { resultFiles, writeAll } from './output.js';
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
  const [principal, ...others] = await runner.run(
    source,
    isBeside ? resolve(output) : folder + sep,
  );
  const bytes = encode(principal);
  const files = resultFiles(others, folder);
  writeAll(output === undefined ? files : [...files, { path: output, bytes }]);
  if (output === undefined) process.stdout.write(bytes);
}
