import { checkOptions, INSPECT, shownAs, toBytes } from '@x/internal';
import { type Bytes, concat } from '../bytes.js';
import { IOError } from '../io-error.js';
import { resolveEncoding } from './bom.js';
import type { Decoder, Encoding, EncodingOptions } from './encoding.js';
import { getEncoding } from './get-encoding.js';

/** Options of a ChunkDecoder. */
export interface ChunkDecoderOptions extends EncodingOptions {
  /** Let a byte order mark overrule the encoding, and drop it. Default: true. */
  sniff?: boolean | undefined;
}

/**
 * Decodes a text file that arrives in pieces. Unlike a plain Decoder, it gives all the text before the first bad
 * byte, however the input was cut, so that a parser can report the fault at its own line and column.
 */
export class ChunkDecoder {
  readonly #replace: boolean;
  #encoding: Encoding;
  /** The first bytes, for as long as they may become a byte order mark. */
  #head: Uint8Array | undefined;
  #decoder: Decoder | undefined;
  /** Stays one chunk behind a decoder that loses its state when it fails, to go over that chunk again. */
  #follower: Decoder | undefined;
  #fault: IOError | undefined;

  /** @param encoding Default: UTF-8. */
  constructor(encoding: string | Encoding = 'utf-8', options: ChunkDecoderOptions = {}) {
    const { replace = false, sniff = true } = checkOptions(options);
    this.#encoding = getEncoding(encoding);
    this.#replace = replace;
    this.#head = sniff ? new Uint8Array(0) : undefined;
  }

  /** The encoding in use: the stated one, until a byte order mark overrules it. */
  get encoding(): Encoding {
    return this.#encoding;
  }

  /** Why decoding has stopped, if it has. Look at it after each `decode`. */
  get fault(): IOError | undefined {
    return this.#fault;
  }

  /**
   * The text that `chunk` completes, up to the first bad byte; after that, none. Pass `final` with the last
   * chunk, so that a cut character is a fault.
   */
  decode(chunk: Bytes, final = false): string {
    const bytes = toBytes('chunk', chunk);
    if (this.#fault) return '';
    if (!this.#head) return this.#convert(bytes, final);
    const head = this.#head.length === 0 ? bytes : concat([this.#head, bytes]);
    const resolved = resolveEncoding(head, this.#encoding, final);
    this.#head = resolved ? undefined : new Uint8Array(head);
    if (!resolved) return '';
    this.#encoding = resolved.encoding;
    // The mark is decoded too, so that a fault's offset counts it.
    return this.#convert(head, final).slice(resolved.bomLength > 0 ? 1 : 0);
  }

  /** @internal */
  [INSPECT](): object {
    return shownAs('ChunkDecoder', { encoding: this.#encoding.name, fault: this.#fault?.message });
  }

  #convert(bytes: Uint8Array, final: boolean): string {
    const decoder = this.#decoder ?? this.#start();
    try {
      const text = decoder.decode(bytes, final);
      if (!final) this.#follower?.decode(bytes);
      return text;
    } catch (error) {
      if (!(error instanceof IOError) || error.code !== 'encoding') throw error;
      this.#fault = error;
      return longestStart(this.#follower ?? decoder, bytes, this.#follower ? 1 : bytes.length);
    }
  }

  #start(): Decoder {
    const options = { replace: this.#replace };
    this.#decoder = this.#encoding.decoder(options);
    if (!this.#decoder.survivesFaults) this.#follower = this.#encoding.decoder(options);
    return this.#decoder;
  }
}

/** The text before the first byte that `decoder` refuses. Each refusal halves the step, down to one byte. */
function longestStart(decoder: Decoder, bytes: Uint8Array, firstStep: number): string {
  let text = '';
  for (let at = 0, step = firstStep; at < bytes.length && step > 0;) {
    try {
      text += decoder.decode(bytes.subarray(at, at + step));
      at += step;
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      step = Math.floor(step / 2);
    }
  }
  return text;
}
