// Standard output and the other open descriptors. Node's own stream for a file ignores a short write.
import { readlinkSync, statSync, writeSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { causeOf, isLink } from '../node/files.js';

const STANDARD = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];
const MOST_LINKS = 40;

/** The open descriptor that a path such as `/dev/stdout` names. To open it again would empty a log. */
export function descriptorOf(given: string): number | undefined {
  let path = resolve(given);
  for (let links = 0; links < MOST_LINKS; links++) {
    if (STANDARD.includes(path)) return STANDARD.indexOf(path);
    const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
    if (number) return Number(number);
    if (!isLink(path)) break;
    path = resolve(dirname(path), readlinkSync(path));
  }
  return undefined;
}

/** Whether a path is to be written to, like a device or a pipe, instead of being replaced. */
export function isStream(path: string): boolean {
  try {
    return descriptorOf(path) !== undefined || !statSync(path).isFile();
  } catch {
    return false;
  }
}

export function writeFully(descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader such as `head` may have had enough.
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Writes all of it to standard output, or throws. */
export function print(output: string | Uint8Array): void {
  try {
    // A Windows console takes characters, not bytes.
    if (process.platform === 'win32' && process.stdout.isTTY) process.stdout.write(output);
    else writeFully(1, typeof output === 'string' ? Buffer.from(output) : output);
  } catch (error) {
    throw new Error(`cannot write to standard output: ${causeOf(error)}`);
  }
}
