import { Buffer } from 'node:buffer';

/** The most bytes that the keys of one index can take: offsets are 32 bits wide. */
export const MAX_KEY_BYTES = 2 ** 32 - 1;

const WIDE = 1;

/**
 * A key's length in code units and whether it needs two bytes for each, in one word.
 * Keys are kept as Latin-1 or UTF-16, as V8 keeps them, so that a lone surrogate survives.
 */
export function shapeOf(key: string): number {
  let bits = 0;
  for (let i = 0; i < key.length; i++) bits |= key.charCodeAt(i);
  return (key.length << 1) | (bits > 0xff ? WIDE : 0);
}

export function byteLengthOfShape(shape: number): number {
  return (shape >>> 1) << (shape & WIDE);
}

/** Keys packed end to end, outside the JavaScript heap. Each is known by its offset and its shape. */
export class KeyArena {
  readonly #bytes: Buffer;
  #used = 0;

  constructor(capacity: number) {
    this.#bytes = Buffer.allocUnsafeSlow(capacity);
  }

  get used(): number {
    return this.#used;
  }

  get available(): number {
    return this.#bytes.length - this.#used;
  }

  /** Stores a key, which must fit, and returns its offset. */
  append(key: string, shape: number): number {
    const bytes = this.#bytes;
    const offset = this.#used;
    if (shape & WIDE) bytes.write(key, offset, key.length * 2, 'utf16le');
    else for (let i = 0; i < key.length; i++) bytes[offset + i] = key.charCodeAt(i);
    this.#used += byteLengthOfShape(shape);
    return offset;
  }

  /** Stores a run of another arena's bytes. */
  appendFrom(source: KeyArena, start: number, end: number): void {
    this.#used += source.#bytes.copy(this.#bytes, this.#used, start, end);
  }

  matches(offset: number, shape: number, key: string): boolean {
    if (shape >>> 1 !== key.length) return false;
    const bytes = this.#bytes;
    if (shape & WIDE) {
      for (let i = 0, at = offset; i < key.length; i++, at += 2) {
        if ((bytes[at] | (bytes[at + 1] << 8)) !== key.charCodeAt(i)) return false;
      }
    } else {
      for (let i = 0; i < key.length; i++) if (bytes[offset + i] !== key.charCodeAt(i)) return false;
    }
    return true;
  }

  read(offset: number, shape: number): string {
    return this.#bytes.toString(
      shape & WIDE ? 'utf16le' : 'latin1',
      offset,
      offset + byteLengthOfShape(shape),
    );
  }
}
