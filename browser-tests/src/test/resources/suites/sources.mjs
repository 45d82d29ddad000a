import { readFileSync } from 'node:fs';
import { parseXmlDocument } from 'slimdom';

/** The DOM of a suite's file, which is in UTF-8 or Latin-1. */
export function parseFile(url) {
  const bytes = readFileSync(new URL(url));
  const isLatin1 = /^<\?xml[^>]*iso-8859-1/i.test(bytes.toString('latin1', 0, 100));
  return parseXmlDocument(bytes.toString(isLatin1 ? 'latin1' : 'utf8'));
}
