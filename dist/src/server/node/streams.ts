import { pipeline, Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { Decoders } from '../content.js';
import type { Fields } from '../engine.js';
import type { Stream } from '../reading.js';

/** Unlike `Readable.toWeb`, it reads nothing ahead. */
export function toWeb(stream: Readable): Stream {
  const chunks = stream[Symbol.asyncIterator]();
  // The iterator reports an error, but only once it has been started.
  stream.on('error', () => {});
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: () => void stream.destroy(),
    },
    { highWaterMark: 0 },
  );
}

export function through(stream: Stream, transform: Transform): Stream {
  const source = Readable.fromWeb(stream as Parameters<typeof Readable.fromWeb>[0]);
  return toWeb(pipeline(source, transform, () => {}));
}

export const nodeDecoders: Decoders = (coding) => {
  if (coding === 'br') return (encoded) => through(encoded, createBrotliDecompress());
  if (/^((x-)?gzip|deflate)$/.test(coding)) return (encoded) => through(encoded, createUnzip());
  return undefined;
};

/** HTTP/2's pseudo-headers are left out. */
export function fieldsOf(headers: NodeJS.Dict<string | number | string[]>): Fields {
  return Object.entries(headers).flatMap(([name, value]) =>
    name.startsWith(':') ? [] : [value ?? []].flat().map((each): Fields[0] => [name, `${each}`]),
  );
}
