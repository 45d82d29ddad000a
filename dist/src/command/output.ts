import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { causeOf, isInside, realPath } from '../node/files.js';
import type { Delivered, Results } from '../transform/engine.js';
import { encode } from './encoding.js';
import { shown } from './report.js';

export interface OutputFile {
  path: string;
  bytes: Uint8Array;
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

/** The principal result goes to a file, or else to standard output; the others go into the folder. */
export function writeResults(
  [principal, ...others]: Results<string>,
  output: string | undefined,
  folder: string,
): void {
  const bytes = encode(principal);
  const files = resultFiles(others, folder);
  writeAll(output === undefined ? files : [...files, { path: output, bytes }]);
  if (output === undefined) process.stdout.write(bytes);
}

/** Writes every file beside its place first, so that a failure leaves the old files as they were. */
export function writeAll(files: OutputFile[]): void {
  const drafts: [draft: string, path: string][] = [];
  try {
    for (const { path, bytes } of files) attempt(path, () => stage(path, bytes, drafts));
    for (const [draft, path] of drafts) attempt(path, () => renameSync(draft, path));
  } catch (error) {
    for (const [draft] of drafts) rmSync(draft, { force: true });
    throw error;
  }
}

function stage(given: string, bytes: Uint8Array, drafts: [string, string][]): void {
  const present = statSync(given, { throwIfNoEntry: false });
  if (present && !present.isFile()) {
    // A device or a pipe must be written to, not replaced.
    writeFileSync(given, bytes);
    return;
  }
  const path = realPath(given);
  const draft = `${dirname(path)}/.xslt-${process.pid}-${drafts.length}.tmp`;
  mkdirSync(dirname(path), { recursive: true });
  drafts.push([draft, path]);
  writeFileSync(draft, bytes, { flag: 'wx' });
  if (present) chmodSync(draft, present.mode);
}

function attempt(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new Error(`cannot write ${shown(path)}: ${causeOf(error)}`);
  }
}
