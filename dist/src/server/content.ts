import { JsServer } from '#engine';
import type { Fields, Message } from './engine.js';
import { discard, Reading, type Stream } from './reading.js';

/** Gives what undoes a content coding; nothing for one that the platform does not know. */
export type Decoders = (coding: string) => ((encoded: Stream) => Stream) | undefined;

export const webDecoders: Decoders = (coding) => {
  try {
    const format = { br: 'brotli', 'x-gzip': 'gzip' }[coding] ?? coding;
    const decoder = new DecompressionStream(format as CompressionFormat);
    return (encoded) => encoded.pipeThrough(decoder as ReadableWritablePair<Uint8Array>);
  } catch {
    return undefined;
  }
};

export const field = (headers: Fields, name: string) =>
  headers.find(([each]) => each === name)?.[1] ?? '';

/** A body without its content coding, until it is settled whether the original is wanted. */
export class Content {
  private readonly raw: Reading;
  private decoded: { reading: Reading; original: Stream } | undefined;

  constructor(
    private readonly message: Message<Stream>,
    private readonly decoders: Decoders,
  ) {
    this.raw = new Reading(message.body);
  }

  async open(): Promise<Reading> {
    const coding = field(this.message.headers, 'content-encoding').toLowerCase();
    await this.raw.beyond(0);
    if (!coding || !JsServer.isCompressed(this.raw.bytes, coding)) return this.raw;
    const decode = this.decoders(coding);
    if (!decode) throw new Error(`the content coding ${coding} cannot be read here`);
    const [encoded, original] = this.raw.resume().tee();
    this.decoded = { reading: new Reading(decode(encoded)), original };
    return this.decoded.reading;
  }

  /** The body as it came, from its first byte. */
  original(): Stream {
    this.decoded?.reading.discard();
    return this.decoded?.original ?? this.raw.resume();
  }

  dropOriginal(): void {
    discard(this.decoded?.original ?? null);
  }
}
