/** The Encoding interface, and what all encodings share: streaming and error messages. */
import { checkString, optionsOrIndex, toBytes } from '@x/internal';
import { type Bytes, concat } from '../bytes.js';
import { IOError } from '../io-error.js';

/** What to do with text or bytes that cannot be converted. */
export interface EncodingOptions {
  /** Substitute U+FFFD (or `?` where the encoding lacks it) for what cannot be converted, instead of throwing. */
  replace?: boolean | undefined;
}

/** Decodes input that arrives in pieces. */
export interface Decoder {
  /**
   * The text that `chunk` completes; the start of a split character is kept for the next call.
   * Pass `final` with the last chunk, so that a cut character is reported.
   */
  decode(chunk: Uint8Array, final?: boolean): string;
  /** @internal Whether a call that throws leaves the decoder as it was. */
  readonly survivesFaults?: boolean;
}

/**
 * A text encoding. No method strips or adds a byte order mark. What cannot be converted is an IOError
 * `encoding`, with the byte `offset` when decoding and the string `index` when encoding.
 */
export interface Encoding {
  /** The canonical name, in lower case. */
  readonly name: string;
  /** Bytes in a code unit. */
  readonly unitSize: 1 | 2 | 4;
  /** The text of a whole input. */
  decode(bytes: Uint8Array, options?: EncodingOptions): string;
  /** A new decoder, for one input that arrives in pieces. */
  decoder(options?: EncodingOptions): Decoder;
  /** The bytes of `text`, in a new array. */
  encode(text: string, options?: EncodingOptions): Uint8Array;
}

/**
 * The Encoding that a label stands for. It also reads any ArrayBuffer or view, and the bytes that it writes can
 * go to `new Response` or `new Blob`. For an encoding of your own, implement Encoding.
 */
export interface BuiltInEncoding extends Encoding {
  decode(bytes: Bytes, options?: EncodingOptions): string;
  decoder(options?: EncodingOptions): Decoder & { decode(chunk: Bytes, final?: boolean): string };
  // Two signatures, as `Conduit.load` has: a variable that starts as a built-in encoding can then hold any other.
  encode<Own extends Uint8Array<ArrayBuffer>>(text: string, options?: EncodingOptions): NoInfer<Own>;
  encode(text: string, options?: EncodingOptions): Uint8Array;
}

/** An encoding without shift states, which therefore streams by holding back a split character. */
export interface Codec {
  name: string;
  unitSize: 1 | 2 | 4;
  /** `base` is the offset of `bytes` in the whole input, for errors. */
  decode(bytes: Uint8Array, replace: boolean, base: number): string;
  encode(text: string, replace: boolean): Uint8Array<ArrayBuffer>;
  /** How many bytes at the end begin a character without finishing it. */
  unfinished(bytes: Uint8Array): number;
}

export const REPLACEMENT_CHARACTER = 0xfffd;
export const QUESTION_MARK = 0x3f;

export function replaces(options: EncodingOptions | number | null | undefined): boolean {
  return optionsOrIndex(options).replace ?? false;
}

export function defineEncoding(codec: Codec): Encoding {
  return {
    name: codec.name,
    unitSize: codec.unitSize,
    decode(bytes, options) {
      return codec.decode(toBytes('bytes', bytes), replaces(options), 0);
    },
    decoder: (options) => createDecoder(codec, replaces(options)),
    encode(text, options) {
      return codec.encode(checkString('text', text), replaces(options));
    },
  };
}

function createDecoder(codec: Codec, replace: boolean): Decoder {
  let held: Uint8Array | undefined;
  let base = 0;
  return {
    survivesFaults: true,
    decode(chunk, final = false) {
      const fresh = toBytes('chunk', chunk);
      const bytes = held ? concat([held, fresh]) : fresh;
      const end = final ? bytes.length : bytes.length - codec.unfinished(bytes);
      const text = codec.decode(bytes.subarray(0, end), replace, base);
      held = end < bytes.length ? new Uint8Array(bytes.subarray(end)) : undefined;
      base += end;
      return text;
    },
  };
}

function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

export function hexBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => hex(byte, 2)).join(' ');
}

/** The error for the `culprit` bytes, found at `offset`. */
export function malformed(name: string, culprit: Uint8Array, offset: number): IOError {
  return new IOError('encoding', `invalid ${name} at byte ${offset}: ${hexBytes(culprit)}`, { offset });
}

/** The error for the character of `text` at `index`. */
export function unmappable(name: string, text: string, index: number): IOError {
  const codePoint = text.codePointAt(index) ?? 0;
  const what = `${isSurrogate(codePoint) ? 'the lone surrogate ' : ''}U+${hex(codePoint, 4)}`;
  return new IOError('encoding', `${name} cannot encode ${what} at index ${index}`, { index });
}

export function isSurrogate(codePoint: number): boolean {
  return codePoint >= 0xd800 && codePoint <= 0xdfff;
}

/** The index of the first surrogate without a partner, in a string that has one. */
export function findLoneSurrogate(text: string): number {
  return text.search(/[\ud800-\udfff]/u);
}

/** `text` with no lone surrogate: replaced, or an error. */
export function wellFormed(name: string, text: string, replace: boolean): string {
  if (text.isWellFormed()) return text;
  if (replace) return text.toWellFormed();
  throw unmappable(name, text, findLoneSurrogate(text));
}
