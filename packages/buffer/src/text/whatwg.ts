/** Decoding through a TextDecoder: the platform's, or a library's. */
import { toBytes } from '@x/internal';
import { IOError } from '../io-error.js';
import type { Decoder, Encoding, EncodingOptions } from './encoding.js';

type TextDecoderClass = new (
  label: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array, options?: { stream: boolean }): string };

export function defineWhatwgEncoding(
  name: string,
  Native: TextDecoderClass,
  encode: Encoding['encode'],
): Encoding {
  /** TextDecoder does not say where it failed, so find the first byte that it refuses. */
  function locate(bytes: Uint8Array): number {
    const accepts = (length: number): boolean => {
      try {
        new Native(name, { fatal: true }).decode(bytes.subarray(0, length), { stream: true });
        return true;
      } catch {
        return false;
      }
    };
    let good = 0;
    let bad = bytes.length;
    while (bad - good > 1) {
      const middle = Math.floor((good + bad) / 2);
      if (accepts(middle)) good = middle;
      else bad = middle;
    }
    return good;
  }

  function decoder(options?: EncodingOptions): Decoder {
    const native = new Native(name, { fatal: !options?.replace });
    let base = 0;
    return {
      decode(input, final = false) {
        const chunk = toBytes('chunk', input);
        try {
          const text = native.decode(chunk, { stream: !final });
          base += chunk.length;
          return text;
        } catch (cause) {
          if (!(cause instanceof TypeError)) throw cause;
          // Past the first chunk, the state that the decoder was in cannot be had again.
          const offset = base === 0 ? locate(chunk) : undefined;
          const place =
            offset === undefined ? `between bytes ${base} and ${base + chunk.length}` : `at byte ${offset}`;
          throw new IOError('encoding', `invalid ${name} ${place}`, { offset, cause });
        }
      },
    };
  }

  return {
    name,
    unitSize: 1,
    decoder,
    decode: (bytes, options) => decoder(options).decode(bytes, true),
    encode,
  };
}
