import { decoder, LegacyEncoding } from '../node/encodings.js';
import type { Delivered } from '../transform/engine.js';

/** A piece of XML that is not text: a CDATA section, a comment or instruction, or a tag. */
const MARKUP = /(<!\[CDATA\[.*?\]\]>|<!--.*?-->|<\?.*?\?>|<[^<>"]*(?:"[^"<]*"[^<>"]*)*>)/s;

function nameOf(label: string): string {
  try {
    return decoder(label).encoding;
  } catch {
    throw new Error(`SESU0007 the output encoding '${label}' is not supported`);
  }
}

/** The bytes of a result, in the encoding that it declares. */
export function encode(result: Delivered<string>): Uint8Array {
  const { value } = result;
  const label = result.encoding.trim().toLowerCase();
  const name = nameOf(label);
  if (name === 'utf-8') return Buffer.from(value);
  if (name.startsWith('utf-16')) {
    const isMarked = value.startsWith('\ufeff') || /[bl]e$/.test(label);
    const bytes = Buffer.from(isMarked ? value : `\ufeff${value}`, 'utf16le');
    return name === 'utf-16be' ? bytes.swap16() : bytes;
  }
  const encoding = LegacyEncoding.of(label);
  return encoding.encode(narrowed(result, encoding));
}

/** The text of a result, with references for the characters that the encoding lacks. */
function narrowed({ value, method, encoding: label }: Delivered<string>, encoding: LegacyEncoding) {
  const escaped = (text: string, before = '', after = '') =>
    text.replace(/\P{ASCII}/gu, (char) =>
      encoding.has(char, true) ? char : `${before}&#${char.codePointAt(0)};${after}`,
    );
  const checked = (text: string) =>
    text.replace(/\P{ASCII}/gu, (char) => (encoding.has(char, false) ? char : refuse(char, label)));
  const markup = (text: string) => {
    if (text.startsWith('<![CDATA[')) return escaped(text, ']]>', '<![CDATA[');
    // In a comment, a reference is no longer the character, but it is what xsltproc writes.
    if (/^<[!?]/.test(text)) return escaped(text);
    return alternately(text.split(/("[^"]*")/), checked, escaped);
  };
  if (method === 'text') return checked(value);
  return method === 'html' ? escaped(value) : alternately(value.split(MARKUP), escaped, markup);
}

/** Splitting by a group leaves what it matched at the odd places. */
function alternately(
  parts: string[],
  between: (text: string) => string,
  matched: (text: string) => string,
): string {
  return parts.map((part, i) => (i % 2 === 0 ? between(part) : matched(part))).join('');
}

function refuse(char: string, label: string): never {
  const number = (char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  throw new Error(
    `SERE0008 the output encoding ${label} has no character U+${number}, and here it cannot be escaped`,
  );
}
