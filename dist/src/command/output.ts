import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInside } from '../node/files.js';
import type { Delivered } from '../transform/engine.js';
import { encode } from './encoding.js';
import { shown } from './report.js';
import type { Outcome } from './runner.js';
import { isStream, print } from './streams.js';
import type { Flags } from './usage.js';
import { type OutputFile, writeAll } from './writing.js';

/** The file that `--output` names, unless that is a device or a pipe. */
export function outputFile({ output }: Flags): string | undefined {
  return output === undefined || output === '-' || isStream(output) ? undefined : output;
}

/** Where result documents go. */
export function outputFolder(flags: Flags): string {
  return resolve(flags['out-dir'] ?? dirname(outputFile(flags) ?? '.'));
}

/** The files of result documents, none of which may lie outside the folder. */
export function resultFiles(results: Delivered<string>[], folder: string): OutputFile[] {
  return results.map((result) => {
    const path = result.uri.startsWith('file:///') ? fileURLToPath(result.uri) : null;
    if (path === null || !isInside(path, folder)) {
      throw new Error(
        `XTDE1400 the result document ${result.uri} is outside the output folder '${shown(folder)}'; name a folder that holds it with --out-dir`,
      );
    }
    return { path, bytes: encode(result) };
  });
}

/** Whether writing a file would lose what is there. */
export function replacesSomething({ path, bytes }: OutputFile): boolean {
  try {
    return isStream(path) || !readFileSync(path).equals(bytes);
  } catch {
    return existsSync(path);
  }
}

export function refuseToReplace({ path }: OutputFile): never {
  throw new Error(
    `XTDE1400 ${shown(path)} exists, and a stylesheet inside a source may not replace it; allow that with --allow-external-files`,
  );
}

/** The principal result goes to `--output` or to standard output; the others go into the folder. */
export function writeResults({ results, isTrusted }: Outcome, flags: Flags): void {
  const [principal, ...others] = results;
  const { output = '-' } = flags;
  const bytes = encode(principal);
  const files = resultFiles(others, outputFolder(flags));
  if (!isTrusted) files.filter(replacesSomething).forEach(refuseToReplace);
  writeAll(output === '-' ? files : [...files, { path: output, bytes }]);
  if (output === '-') print(bytes);
}
