// Node decodes many encodings but writes few, so the others are written by inverting its decoders.
import type { Delivered } from '../transform/engine.js';

/** The bytes of each character beyond ASCII, as Latin-1 text. */
type Table = Map<string, string>;

const TWO_BYTE = ['shift_jis', 'euc-jp', 'euc-kr', 'gbk', 'gb18030', 'big5'];
const tables = new Map<string, Table>();

function decoderFor(label: string) {
  try {
    return new TextDecoder(label);
  } catch {
    throw new Error(`SESU0007 the output encoding '${label}' is not supported`);
  }
}

function invert(label: string): Table {
  const decoder = decoderFor(label);
  const table: Table = new Map();
  const add = (...bytes: number[]) => {
    // Streaming avoids a shortcut in Node that reads windows-1252 as ISO-8859-1.
    const text = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (text.length === 1 && text !== '\ufffd' && !table.has(text))
      table.set(text, String.fromCharCode(...bytes));
  };
  // Browsers read these labels as supersets, but other programs hold them to their word.
  if (/ascii/.test(label)) return table;
  const isSubset = decoder.encoding.startsWith('windows') && /8859|latin|^l\d|tis/.test(label);
  for (let first = isSubset ? 0xa0 : 0x80; first <= 0xff; first++) {
    add(first);
    for (let second = 0x40; second < 0xff && TWO_BYTE.includes(decoder.encoding); second++)
      add(first, second);
  }
  return table;
}

function narrow(text: string, label: string, lacking: (codePoint: number) => string): string {
  const table = tables.get(label) ?? invert(label);
  tables.set(label, table);
  return text.replace(
    /\P{ASCII}/gu,
    (char) => table.get(char) ?? lacking(char.codePointAt(0) ?? 0),
  );
}

/** The bytes of a result, in the encoding that it declares. */
export function encode({ value, encoding, method }: Delivered<string>): Buffer {
  const label = encoding.trim().toLowerCase();
  const kind = decoderFor(label).encoding;
  if (kind === 'utf-8') return Buffer.from(value);
  if (kind.startsWith('utf-16')) {
    const isMarked = value.startsWith('\ufeff') || /[bl]e$/.test(label);
    const bytes = Buffer.from(isMarked ? value : `\ufeff${value}`, 'utf16le');
    return kind === 'utf-16be' ? bytes.swap16() : bytes;
  }
  const refuse = (codePoint: number): never => {
    const name = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
    throw new Error(
      `SERE0008 the output encoding ${encoding} has no character ${name}, and here it cannot be escaped`,
    );
  };
  // Splitting leaves the CDATA sections at the odd places.
  const parts = method === 'xml' ? value.split(/(<!\[CDATA\[.*?\]\]>)/s) : [value];
  const escapes = (isCdata: boolean) => (code: number) =>
    isCdata ? `]]>&#${code};<![CDATA[` : `&#${code};`;
  const encoded = parts.map((part, i) =>
    narrow(part, label, method === 'text' ? refuse : escapes(i % 2 === 1)),
  );
  return Buffer.from(encoded.join(''), 'latin1');
}
