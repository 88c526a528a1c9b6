/** The settings and byte orders that Reader and Writer must agree on. */
import { type Encoding, getEncoding } from '@x/buffer';
import { checkChoice } from '@x/internal';

/** The order of the bytes in a number. */
export type Endian = 'little' | 'big';

/** The size of the count before an array or string. */
export const PREFIX_BYTES = 4;

export function isLittle(endian: Endian = 'little'): boolean {
  return endian === 'little' || checkChoice('endian', endian, ['little', 'big']) === 'little';
}

/** A stream's encoding for each byte order. They differ only for a bare `utf-16` or `utf-32`. */
export interface WireEncodings {
  readonly little: Encoding;
  readonly big: Encoding;
}

let utf8: WireEncodings | undefined;

export function wireEncodings(label: string | Encoding | undefined): WireEncodings {
  if (label === undefined) return (utf8 ??= wireEncodings('utf-8'));
  const bits = typeof label === 'string' ? /^\s*utf-?(16|32)\s*$/i.exec(label)?.[1] : undefined;
  return {
    little: getEncoding(bits ? `utf-${bits}le` : label),
    big: getEncoding(bits ? `utf-${bits}be` : label),
  };
}

let hostIsLittle: boolean | undefined;

/** Whether a typed array of `size`-byte elements holds them in the other order than the stream. */
export function needsSwap(size: number, little: boolean): boolean {
  hostIsLittle ??= new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  return size > 1 && little !== hostIsLittle;
}

/** Reverses each `size` bytes in place. */
export function swapBytes(bytes: Uint8Array, size: number): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (size === 2) {
    for (let at = 0; at < bytes.length; at += 2) view.setUint16(at, view.getUint16(at), true);
  } else if (size === 4) {
    for (let at = 0; at < bytes.length; at += 4) view.setInt32(at, view.getInt32(at), true);
  } else {
    for (let at = 0; at < bytes.length; at += 8) {
      const first = view.getInt32(at);
      view.setInt32(at, view.getInt32(at + 4), true);
      view.setInt32(at + 4, first, true);
    }
  }
  return bytes;
}
