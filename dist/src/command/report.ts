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

/** Warnings and progress go to standard error, to keep the output clean. */
export function say(text: string): void {
  process.stderr.write(`${withPaths(text)}\n`);
}

/** The one warning that reaches the command among a stylesheet's own messages. */
const MISSING_DOCUMENT = 'document() found nothing: ';

/** What a stylesheet says is printed as it was written. */
export function sayMessage(text: string): void {
  if (text.startsWith(MISSING_DOCUMENT)) say(text);
  else process.stderr.write(`${text}\n`);
}

/** The codes of the W3C's own errors, without those of `xsl:message`, `xsl:assert` and `fn:error`. */
const ENGINE_CODE = /^(?!XTMM|FOER)[A-Z]{4}\d{4}$/;

/** `subject` leads the line if the error has no place of its own. */
export function sayError(error: unknown, subject = 'xslt'): void {
  const { message, uri, line, code } = error as XdmError;
  if (!uri && !line) say(`${subject}: ${message}`);
  else if (ENGINE_CODE.test(code)) say(message);
  else sayMessage(message.replace(/^\S+|(?<=\n {2}called from ).*/g, withPaths));
}

export const count = (number: number, noun: string) =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;
