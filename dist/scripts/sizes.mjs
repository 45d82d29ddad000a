import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { lib } from './esbuild.mjs';

const BYTE_ORDER_MARK = 3;
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`.padStart(10);

/** Prints a script's size, and fails the build if it is over budget or not plain ASCII. */
export function checkScript({ file, budget }) {
  const bytes = readFileSync(join(lib, file));
  const gzipped = gzipSync(bytes, { level: 9 }).length;
  console.log(
    `${file.padEnd(22)}${kilobytes(bytes.length)}${kilobytes(gzipped)} gzipped, of${kilobytes(budget)}`,
  );
  if (gzipped > budget) fail(`${file} is ${gzipped - budget} bytes over its budget`);
  // esbuild escapes strings, but not regular expressions.
  const foreign = bytes.findIndex((byte, at) => byte > 0x7f && at >= BYTE_ORDER_MARK);
  if (foreign >= 0) fail(`${file} is not ASCII near ${bytes.subarray(foreign, foreign + 40)}`);
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}
