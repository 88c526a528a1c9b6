import { type Decoder, type Encoding, IOError } from '@x/buffer';

const SLICE_BYTES = 65_536;

/** Decodes chunks up to the first fault, so that the scanner reports it at its line, and after any earlier one. */
export class Transcoder {
  fault: { reason: string; cause: unknown } | null = null;

  readonly #encoding: Encoding;
  readonly #decoder: Decoder;
  /** One slice behind. A decoder that fails loses its state, so this one retraces the slice a byte at a time. */
  readonly #follower: Decoder;

  constructor(encoding: Encoding) {
    this.#encoding = encoding;
    this.#decoder = encoding.decoder();
    this.#follower = encoding.decoder();
  }

  *decode(chunk: Uint8Array, isLast: boolean): Generator<string> {
    for (let start = 0; this.fault === null && (start < chunk.length || start === 0); start += SLICE_BYTES) {
      yield this.#decodeSlice(
        chunk.subarray(start, start + SLICE_BYTES),
        isLast && start + SLICE_BYTES >= chunk.length,
      );
    }
  }

  #decodeSlice(slice: Uint8Array, isLast: boolean): string {
    try {
      const text = this.#decoder.decode(slice, isLast);
      if (!isLast) this.#follower.decode(slice);
      return text;
    } catch (cause) {
      if (!(cause instanceof IOError)) throw cause;
      const reason =
        `these bytes are not valid ${this.#encoding.name}; if the document is in another encoding, ` +
        'name it in the XML declaration or in the `encoding` option';
      this.fault = { reason, cause };
      return this.#validStart(slice);
    }
  }

  #validStart(slice: Uint8Array): string {
    let text = '';
    try {
      for (let index = 0; index < slice.length; index++)
        text += this.#follower.decode(slice.subarray(index, index + 1));
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
    }
    return text;
  }
}
