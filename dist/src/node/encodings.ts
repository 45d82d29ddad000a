// The WHATWG Encoding Standard in Node, whose own TextDecoder departs from it and which has no encoders.
import { Encodings } from '#engine';
import whatwg from './load-whatwg.cjs';

/** An encoding that is not UTF-8 or UTF-16, for writing. */
export class LegacyEncoding {
  private static readonly byLabel = new Map<string, LegacyEncoding>();

  readonly encode: (text: string) => Uint8Array;
  private readonly name: string;

  /** What each character that was asked about reads back as; null if it cannot be written. */
  private readonly readings = new Map<string, string | null>();

  /** The label must be a known one, in lower case. */
  static of(label: string): LegacyEncoding {
    const encoding = LegacyEncoding.byLabel.get(label) ?? new LegacyEncoding(label);
    LegacyEncoding.byLabel.set(label, encoding);
    return encoding;
  }

  private constructor(private readonly label: string) {
    this.name = decoder(label).encoding;
    this.encode = whatwg().createEncoder(this.name);
  }

  /**
   * Whether to write a character as it is. Some are written as their look-alikes, such as the yen
   * sign in Shift_JIS, which is good enough only where there are no character references.
   */
  has(char: string, canBeEscaped: boolean): boolean {
    if (!this.readings.has(char)) this.readings.set(char, this.readBack(char));
    const reading = this.readings.get(char);
    return canBeEscaped ? reading === char : reading !== null;
  }

  private readBack(char: string): string | null {
    try {
      const bytes = this.encode(char);
      return this.isBeyondLabel(bytes[0] ?? 0) ? null : decoder(this.name).decode(bytes);
    } catch {
      return null;
    }
  }

  /** Browsers read ASCII and Latin-1 as Windows code pages, but other programs hold them to their word. */
  private isBeyondLabel(byte: number): boolean {
    const codePage = /^windows-(\d+)$/.exec(this.name)?.[1];
    if (!codePage || this.label.includes(codePage)) return false;
    return byte >= 0x80 && (byte < 0xa0 || /ascii|ansi/.test(this.label));
  }
}

/** Throws if the label is unknown. */
export function decoder(label: string, fatal = false) {
  const Decoder = /^utf-?(8|16)/i.test(label) ? TextDecoder : whatwg().TextDecoder;
  return new Decoder(label, { fatal });
}

/**
 * Has the engine use these encodings. A caller who gets a result as a string may save it in any
 * encoding, so without `writesBytes` XSLT 3.0 keeps to character references wherever it can.
 */
export function useEncodings({ writesBytes = false } = {}): void {
  Encodings.use({
    decoder,
    has: (label, codePoint, canBeEscaped) =>
      (writesBytes || !canBeEscaped) &&
      LegacyEncoding.of(label).has(String.fromCodePoint(codePoint), canBeEscaped),
  });
}
