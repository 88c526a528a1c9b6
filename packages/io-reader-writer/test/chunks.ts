/** Sources and sinks that move bytes in pieces of given sizes. */
import { ByteBuffer, Conduit, GrowBuffer } from '@x/buffer';
import fc from 'fast-check';
import { Writer } from '../src/index.js';

export const hex = (bytes) => Buffer.from(bytes).toString('hex');
export const unhex = (text) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'));
export const utf8 = (text) => new TextEncoder().encode(text);

export const chunkings = fc.oneof(
  fc.constant([1]),
  fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
);
export const capacities = fc.integer({ min: 1, max: 64 });

export class Trickle extends Conduit {
  written = [];
  flushes = 0;
  at = 0;
  turn = 0;

  constructor(bytes = new Uint8Array(0), sizes = [1]) {
    super();
    this.bytes = bytes;
    this.sizes = sizes;
  }

  read(dst) {
    if (this.at === this.bytes.length) return null;
    const count = Math.min(
      dst.length,
      this.bytes.length - this.at,
      this.sizes[this.turn++ % this.sizes.length],
    );
    dst.set(this.bytes.subarray(this.at, (this.at += count)));
    return count;
  }

  write(src) {
    const count = Math.min(src.length, this.sizes[this.turn++ % this.sizes.length]);
    this.written.push(...src.subarray(0, count));
    return count;
  }

  flush() {
    this.flushes++;
    return this;
  }
}

export const trickle = (bytes, sizes = [1], capacity = 4) =>
  new ByteBuffer(new Trickle(bytes, sizes), { capacity });

export async function* stream(bytes, sizes = [1]) {
  for (let at = 0, turn = 0; at < bytes.length; turn++)
    yield bytes.slice(at, (at += sizes[turn % sizes.length]));
}

/** The bytes that `write` leaves in a buffer. */
export function written(write, options, Class = Writer) {
  const buffer = new GrowBuffer();
  write(new Class(buffer, options));
  return buffer.peek().slice();
}

export function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

export async function collect(items, map = String) {
  const all = [];
  for await (const item of items) all.push(map(item));
  return all;
}
