import { decodeUtf8 } from '@x/buffer';
import { checkString, toBytes, toJsonText } from '@x/internal';

/** How a cache turns its values into bytes and back. The codecs of @x/io-reader-writer and @x/concurrent fit. */
export interface Codec<Value> {
  /** A string is stored as UTF-8. The result is copied, so it may be a borrowed view. */
  encode(value: Value): Uint8Array | string;
  /** Owns `bytes`, and may keep or return them. */
  decode(bytes: Uint8Array): Value;
}

export interface Codecs {
  readonly bytes: Codec<Uint8Array>;
  readonly string: Codec<string>;
  /** By `JSON.stringify` and `JSON.parse`. NaN and the infinities, which would come back as null, are refused. */
  readonly json: Codec<unknown>;
}

/** The codecs that come with the package. */
export const codecs: Codecs = {
  bytes: {
    encode: (value) =>
      toBytes('value', value, 'bytes (for others, set values to codecs.string or codecs.json)'),
    decode: (bytes) => bytes,
  },
  string: {
    encode: (value) => checkString('value', value),
    decode: (bytes) => decodeUtf8(bytes),
  },
  json: {
    encode: toJsonText,
    decode: (bytes): unknown => JSON.parse(decodeUtf8(bytes)),
  },
};
