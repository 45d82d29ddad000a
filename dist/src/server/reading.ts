export type Stream = ReadableStream<Uint8Array>;

/** A body that is read as far as need be, and can then still be handed on whole. */
export class Reading {
  isAll = false;
  private size = 0;
  private chunks: Uint8Array[] = [];
  private readonly reader: ReadableStreamDefaultReader<Uint8Array>;

  constructor(stream: Stream) {
    this.reader = stream.getReader();
  }

  /** All that has been read so far. */
  get bytes(): Uint8Array {
    if (this.chunks.length !== 1) {
      const joined = new Uint8Array(this.size);
      let at = 0;
      for (const chunk of this.chunks) {
        joined.set(chunk, at);
        at += chunk.length;
      }
      this.chunks = [joined];
    }
    return this.chunks[0] as Uint8Array;
  }

  /** Reads until there are more than `size` bytes, or no more to come. */
  async beyond(size: number): Promise<void> {
    while (this.size <= size && !this.isAll) {
      const { value } = await this.reader.read();
      this.isAll = value === undefined;
      if (value) this.chunks.push(value);
      this.size += value?.length ?? 0;
    }
  }

  /** Reads until `decide` has an answer. A long start is looked at in ever larger steps. */
  async until<T>(decide: (start: Uint8Array, isAll: boolean) => T | null): Promise<T> {
    for (;;) {
      const answer = decide(this.bytes, this.isAll);
      if (answer !== null) return answer;
      await this.beyond(this.size < 4096 ? this.size : this.size * 1.25);
    }
  }

  /** `start` in place of what has been read, and then the rest as it is asked for. */
  resume(start = this.bytes): Stream {
    const { reader } = this;
    return new ReadableStream(
      {
        start: (controller) => void (start.length > 0 && controller.enqueue(start)),
        async pull(controller) {
          const { value } = await reader.read();
          if (value) controller.enqueue(value);
          else controller.close();
        },
        cancel: () => this.discard(),
      },
      { highWaterMark: 0 },
    );
  }

  discard(): void {
    discard(this.reader);
  }
}

/** Does not wait, since one branch of a split stream is not cancelled before the other is. */
export function discard(body: { cancel(): Promise<void> } | null): void {
  body?.cancel().catch(() => {});
}
