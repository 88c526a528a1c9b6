import { decodeUtf8 } from '@x/buffer';
import { checkBytes, wrongType } from '../arguments.js';

/** How a cache turns its values into bytes and back. */
export interface Codec<Value> {
  /** A string is stored as UTF-8. The result is copied, so it may be a borrowed view. */
  encode(value: Value): Uint8Array | string;
  /** Owns `bytes`, and may keep or return them. */
  decode(bytes: Uint8Array): Value;
}

export interface Codecs {
  readonly bytes: Codec<Uint8Array>;
  readonly string: Codec<string>;
  /** By `JSON.stringify` and `JSON.parse`. */
  readonly json: Codec<unknown>;
}

export const codecs: Codecs = {
  bytes: {
    encode(value) {
      checkBytes('value', value, 'a Uint8Array (for others, set values to codecs.string or codecs.json)');
      return value;
    },
    decode: (bytes) => bytes,
  },
  string: {
    encode(value) {
      if (typeof value !== 'string') throw wrongType('value', 'a string', value);
      return value;
    },
    decode: (bytes) => decodeUtf8(bytes),
  },
  json: {
    encode(value) {
      const text: string | undefined = JSON.stringify(value);
      if (text === undefined) throw wrongType('value', 'something that JSON can hold', value);
      return text;
    },
    decode: (bytes): unknown => JSON.parse(decodeUtf8(bytes)),
  },
};
