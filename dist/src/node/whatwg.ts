// Built as dist/lib/encodings.cjs, which `load-whatwg.cjs` loads when a legacy encoding is met.
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';

export { TextDecoder } from '@exodus/bytes/encoding.js';

const MULTI_BYTE = ['big5', 'euc-jp', 'euc-kr', 'gb18030', 'gbk', 'iso-2022-jp', 'shift_jis'];

/** The encoder throws if the text has a character that the encoding lacks. */
export function createEncoder(name: string): (text: string) => Uint8Array {
  return MULTI_BYTE.includes(name) ? createMultibyteEncoder(name) : createSinglebyteEncoder(name);
}
