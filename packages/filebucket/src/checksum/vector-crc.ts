/**
 * CRC-32C in WebAssembly, which has neither a CRC instruction nor carry-less multiplication.
 *
 * A CRC is a remainder, so dividing first by a multiple of its polynomial does not change it. One multiple has
 * only six terms: x²⁰⁹ + x¹⁴⁴ + x⁵⁴ + x³⁹ + x¹⁴ + 1. Its 16th power, also a multiple, has the same terms with x¹⁶
 * for x, so they lie whole bytes apart, and dividing by it takes five exclusive-ors for each 16 bytes. Tables
 * then finish the few hundred bytes that remain.
 */
import { type Checksum, crcTables, TABLE_WORDS } from './crc-tables.js';
import * as wasm from './wasm.js';

/** The part of the global that is used here, which Node's types leave out. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => {
    exports: { memory: { buffer: ArrayBuffer }; run: (length: number, crc: number) => number };
  };
};

const DEGREE = 209;
const LOWER_POWERS = [144, 54, 39, 14, 0];
/** With one byte for a power, a load would have to wait for a store that was made just before. */
const BYTES_PER_POWER = 2;
const DIVISOR_BYTES = DEGREE * BYTES_PER_POWER;
const VECTOR_BYTES = 16;
/** The tables take this many bytes in one step. */
const SLICE_BYTES = 16;
/** Below this length, tables alone are faster. */
const MIN_DIVIDEND_BYTES = 2 * DIVISOR_BYTES;

// The memory: the tables, the remainder, zeros for the division to look back at, and a piece of the input.
const TABLE_BYTES = 4 * TABLE_WORDS;
const REMAINDER = SLICE_BYTES * TABLE_BYTES;
const PIECE = REMAINDER + 1024;
const PIECE_BYTES = 32 * 1024;

// The function's parameters and variables. `END`, `AT` and `STOP` count bytes from the start of the piece.
const [END, CRC, AT, STOP, VECTOR] = [0, 1, 2, 3, 4];

const { add, and, constant, get, load, loadByte, loadVector, set, shiftLeft, shiftRight, xor } = wasm;

/** Repeats `body` for each whole step from `AT` up to `limit`. */
function forEachStep(step: number, limit: number, body: wasm.Code[]): wasm.Code {
  const next = add(get(AT), constant(step));
  return wasm.whileLoop(wasm.isAtMost(next, get(limit)), [...body, set(AT, next)]);
}

/** The piece's vector at `AT`, less what the quotient's earlier bytes have carried into it. */
function reducedVector(): wasm.Code {
  return LOWER_POWERS.map((power) => loadVector(get(AT), PIECE - (DEGREE - power) * BYTES_PER_POWER))
    .reverse()
    .reduce(wasm.xorVectors, loadVector(get(AT), PIECE));
}

/** Replaces the piece by its remainder, which has the same CRC. */
function divide(): wasm.Code[] {
  const remainderAt = wasm.subtract(get(AT), get(STOP));
  return [
    // To start from a CRC is the same as to start from zero with that CRC added to the first bytes.
    wasm.store(get(AT), PIECE, xor(load(get(AT), PIECE), get(CRC))),
    set(CRC, constant(0)),
    set(STOP, and(add(get(END), constant(-DIVISOR_BYTES)), constant(-VECTOR_BYTES))),
    forEachStep(VECTOR_BYTES, STOP, [wasm.storeVector(get(AT), PIECE, reducedVector())]),
    wasm.whileLoop(wasm.isAtMost(get(AT), get(END)), [
      wasm.storeVector(remainderAt, REMAINDER, reducedVector()),
      // The quotient has ended, so these bytes carry nothing forward. `VECTOR` is zero.
      wasm.storeVector(get(AT), PIECE, get(VECTOR)),
      set(AT, add(get(AT), constant(VECTOR_BYTES))),
    ]),
    wasm.copy(constant(PIECE), constant(REMAINDER), wasm.subtract(get(END), get(STOP))),
    set(END, wasm.subtract(get(END), get(STOP))),
    set(AT, constant(0)),
  ];
}

/** Takes the next `count` bytes into the CRC. */
function lookUp(count: number): wasm.Code {
  const terms = Array.from({ length: count }, (_, index) => {
    const input = loadByte(get(AT), PIECE + index);
    const byte =
      index < 4 ? xor(input, and(shiftRight(get(CRC), constant(8 * index)), constant(0xff))) : input;
    return load(shiftLeft(byte, constant(2)), (count - 1 - index) * TABLE_BYTES);
  });
  if (count < 4) terms.unshift(shiftRight(get(CRC), constant(8 * count)));
  // The terms that wait for the last step's CRC come last.
  return set(CRC, terms.reverse().reduce(xor));
}

/** `run(length, crc)` takes the first `length` bytes of the piece into `crc`, and spoils them. */
function program(): Uint8Array {
  return wasm.assemble(
    [wasm.I32, wasm.I32],
    [wasm.I32, wasm.I32, wasm.V128],
    [
      wasm.ifThen(wasm.isAtMost(constant(MIN_DIVIDEND_BYTES), get(END)), divide()),
      forEachStep(SLICE_BYTES, END, [lookUp(SLICE_BYTES)]),
      forEachStep(1, END, [lookUp(1)]),
      get(CRC),
    ],
  );
}

/** @throws if this process cannot run WebAssembly with SIMD. */
export function vectorChecksum(): Checksum {
  const { memory, run } = new WebAssembly.Instance(new WebAssembly.Module(program())).exports;
  const view = new DataView(memory.buffer);
  crcTables(SLICE_BYTES).forEach((word, index) => view.setInt32(4 * index, word, true));
  const piece = new Uint8Array(memory.buffer, PIECE, PIECE_BYTES);
  return (bytes) => {
    const { length } = bytes;
    if (length <= PIECE_BYTES) {
      piece.set(bytes);
      return ~run(length, -1) >>> 0;
    }
    let crc = -1;
    for (let start = 0; start < length; start += PIECE_BYTES) {
      const end = Math.min(start + PIECE_BYTES, length);
      piece.set(bytes.subarray(start, end));
      crc = run(end - start, crc);
    }
    return ~crc >>> 0;
  };
}
