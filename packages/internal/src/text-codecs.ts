/** The platform's TextEncoder and TextDecoder. Jest's jsdom hides both globals, so there they come from Node. */
import { plainView } from './bytes.js';

type Encoder = InstanceType<typeof globalThis.TextEncoder>;
type Decoder = InstanceType<typeof globalThis.TextDecoder>;

let encoder: Encoder | undefined;
let strictDecoder: Decoder | undefined;
let lenientDecoder: Decoder | undefined;

/** The TextDecoder class, for other encodings than UTF-8 and for decoding in chunks. */
export function textDecoderClass(): typeof globalThis.TextDecoder {
  return globalThis.TextDecoder ?? process.getBuiltinModule('node:util').TextDecoder;
}

/** One shared TextEncoder, for `encodeInto`. For a new array, use `utf8Bytes`. */
export function utf8Encoder(): Encoder {
  return (encoder ??= new (globalThis.TextEncoder ?? process.getBuiltinModule('node:util').TextEncoder)());
}

/** `text` as UTF-8, in a new Uint8Array of this realm. A lone surrogate becomes U+FFFD. */
export function utf8Bytes(text: string): Uint8Array<ArrayBuffer> {
  const bytes = utf8Encoder().encode(text);
  return bytes.constructor === Uint8Array ? bytes : plainView(bytes);
}

/** One shared decoder that throws on malformed UTF-8 and keeps a BOM. Do not use it with `stream`. */
export function strictUtf8Decoder(): Decoder {
  return (strictDecoder ??= new (textDecoderClass())('utf-8', { fatal: true, ignoreBOM: true }));
}

/** One shared decoder that gives U+FFFD for malformed UTF-8 and keeps a BOM. Do not use it with `stream`. */
export function lenientUtf8Decoder(): Decoder {
  return (lenientDecoder ??= new (textDecoderClass())('utf-8', { ignoreBOM: true }));
}
