/**
 * The checksum of a record. It never leaves the process, so it need not be a standard one, and speed
 * decides: zlib's CRC-32 takes three times as long as reading the record from a mapping.
 *
 * Thirty-two lanes each take every thirty-second word, and are then folded into one. It misses random damage
 * about once in 2³² times, and is no defence against forgery.
 */
import { crc32 } from 'node:zlib';
import * as wasm from './wasm.js';

/** Returns an unsigned 32-bit number. */
export type Checksum = (bytes: Uint8Array) => number;

/** The part of the global that is used here, which Node's types leave out. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => {
    exports: { memory: { buffer: ArrayBuffer }; run: (length: number, seed: number) => number };
  };
};

const VECTOR_BYTES = 16;
const VECTORS = 8;
const STRIPE_BYTES = VECTORS * VECTOR_BYTES;
/** Bytes go through the module's memory in pieces that stay in the first-level cache. */
const PIECE_BYTES = 16 * 1024;
const ODD_FACTOR = 0x9e37_79b1 | 0;

/** `run(length, seed)` mixes the first `length` bytes of the memory into `seed`. */
function program(): Uint8Array {
  const { add, constant, doWhile, get, isBelow, lane, load, multiply, set, shiftRight, splat, store, xor } =
    wasm;
  const [length, seed, position, factor, total] = [0, 1, 2, 3, 4];
  const sums = Array.from({ length: VECTORS }, (_, i) => total + 1 + i);

  // Both steps can be undone, so a change within one word always reaches the result.
  const mix = (sum: number, input: wasm.Code): wasm.Code => [
    ...set(sum, multiply(xor(get(sum), input), get(factor))),
    ...set(sum, xor(get(sum), shiftRight(get(sum), constant(15)))),
  ];

  // Spreads a recent change over all bits, or two small ones in different lanes could cancel in the fold.
  const stir = (sum: number): wasm.Code => mix(sum, get(factor));

  return wasm.assemble(
    [wasm.I32, wasm.I32],
    [wasm.I32, wasm.V128, wasm.V128, ...sums.map(() => wasm.V128)],
    [
      set(factor, splat(constant(ODD_FACTOR))),
      ...sums.map((sum) => set(sum, splat(get(seed)))),
      // Zeros fill the last stripe.
      ...sums.map((_, i) => store(get(length), i * VECTOR_BYTES, splat(constant(0)))),
      doWhile(
        [
          ...sums.map((sum, i) => mix(sum, load(get(position), i * VECTOR_BYTES))),
          set(position, add(get(position), constant(STRIPE_BYTES))),
        ],
        isBelow(get(position), get(length)),
      ),
      ...sums.map(stir),
      ...sums.map(stir),
      ...sums.map((sum) => mix(total, get(sum))),
      set(sums[0], splat(constant(0))),
      ...[0, 1, 2, 3].map((index) => mix(sums[0], splat(lane(get(total), index)))),
      lane(get(sums[0]), 0),
    ],
  );
}

function vectorChecksum(): Checksum {
  const { memory, run } = new WebAssembly.Instance(new WebAssembly.Module(program())).exports;
  const piece = new Uint8Array(memory.buffer);
  return (bytes) => {
    const { length } = bytes;
    let sum = length ^ ODD_FACTOR;
    if (length <= PIECE_BYTES) {
      piece.set(bytes);
      return run(length, sum) >>> 0;
    }
    for (let start = 0; start < length; start += PIECE_BYTES) {
      const end = Math.min(start + PIECE_BYTES, length);
      piece.set(bytes.subarray(start, end));
      sum = run(end - start, sum);
    }
    return sum >>> 0;
  };
}

let chosen: Checksum | undefined;

/** The fastest checksum that this process can run. */
export function bestChecksum(): Checksum {
  try {
    chosen ??= vectorChecksum();
  } catch {
    // There is no WebAssembly under --jitless, no room for it under `ulimit -v`, no SIMD on old processors.
    chosen = crc32;
  }
  return chosen;
}
