import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isInside } from '../node/files.js';
import type { XdmError } from '../types.js';

/** A path as the user would type it. */
export function shown(path: string): string {
  const way = relative('.', path);
  return way.startsWith('..') && !isInside(path, '..') ? path : way || '.';
}

function withPaths(text: string): string {
  return text.replace(/file:\/\/\/\S*[^\s:;,')]/g, (url) => {
    try {
      return shown(fileURLToPath(url));
    } catch {
      return url;
    }
  });
}

/** Messages and progress go to standard error, to keep the output clean. */
export function say(text: string): void {
  process.stderr.write(`${withPaths(text)}\n`);
}

/** `subject` leads the line if the error has no place of its own. */
export function sayError(error: unknown, subject = 'xslt'): void {
  const { message, uri, line } = error as XdmError;
  say(uri || line ? message : `${subject}: ${message}`);
}

export const count = (number: number, noun: string) =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;
