/**
 * The CRC in WebAssembly, which has neither a CRC instruction nor carry-less multiplication.
 *
 * A CRC is a remainder, so dividing first by a multiple of its polynomial does not change it. The polynomial's
 * 128th power has the same six terms with x¹²⁸ for x, so they lie whole vectors apart. Each vector of the quotient
 * is then the input's, exclusive-or five earlier ones, of which four are recent enough to be in registers. The
 * 32nd power shortens the remainder in the same way, a word at a time, and tables finish the last 128 bytes or so.
 */
import { type Checksum, crcTables, DEGREE, NEAR_LAGS, TABLE_WORDS } from './crc-tables.js';
import * as wasm from './wasm.js';

/** The part of the global that is used here, which Node's types leave out. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => {
    exports: { memory: { buffer: ArrayBuffer }; run: (length: number, crc: number, isLast: 0 | 1) => number };
  };
};

const VECTOR_BYTES = 16;
const REMAINDER_BYTES = DEGREE * VECTOR_BYTES;
/** A division takes this many vectors or words in one step, and keeps as many of the quotient in variables. */
const STEP_UNITS = Math.max(...NEAR_LAGS);
/** The tables take this many bytes in one step. */
const SLICE_BYTES = 16;

// The memory: the tables, room for the division to look back at, and a piece of the input.
const TABLE_BYTES = 4 * TABLE_WORDS;
/** In the middle of a page: some processors copy slowly to just past the source's offset in its own page. */
const PIECE = SLICE_BYTES * TABLE_BYTES + 2048;
/** It stays in the first-level cache. */
const PIECE_BYTES = 16 * 1024;

// The function's parameters and variables. `END`, `AT` and `STOP` count bytes from the start of the piece.
const [END, CRC, IS_LAST, AT, STOP, ZERO, FIRST_VECTOR] = [0, 1, 2, 3, 4, 5, 6];
const FIRST_WORD = FIRST_VECTOR + STEP_UNITS;

const { add, and, constant, get, load, loadByte, set, shiftLeft, shiftRight, xor } = wasm;

/** Repeats `body` for each whole step from `AT` up to `limit`. */
function forEachStep(step: number, limit: number, body: wasm.Code[]): wasm.Code {
  const next = add(get(AT), constant(step));
  return wasm.whileLoop(wasm.isAtMost(next, get(limit)), [...body, set(AT, next)]);
}

/** What one power of the divisor stands for, and the first of the variables that hold such units. */
interface Unit {
  readonly bytes: number;
  readonly firstVariable: number;
  readonly load: typeof load;
  readonly store: typeof wasm.store;
  readonly xor: typeof xor;
}

const VECTORS: Unit = {
  bytes: VECTOR_BYTES,
  firstVariable: FIRST_VECTOR,
  load: wasm.loadVector,
  store: wasm.storeVector,
  xor: wasm.xorVectors,
};
const WORDS: Unit = { bytes: 4, firstVariable: FIRST_WORD, load, store: wasm.store, xor };

/** Leaves a remainder, with the same CRC as the bytes from `AT` to `END`, in their last part, and moves `AT` to it. */
function divide(unit: Unit): wasm.Code {
  const divisorBytes = DEGREE * unit.bytes;
  const stepBytes = STEP_UNITS * unit.bytes;
  // An `index` counts units from `AT`.
  const read = (index: number): wasm.Code => unit.load(get(AT), PIECE + index * unit.bytes);
  const write = (index: number, value: wasm.Code): wasm.Code =>
    unit.store(get(AT), PIECE + index * unit.bytes, value);
  const recent = (index: number): number => unit.firstVariable + ((index + STEP_UNITS) % STEP_UNITS);
  const reduced = (index: number, lags: number[]): wasm.Code =>
    [read(index), read(index - DEGREE), ...lags.map((lag) => get(recent(index - lag)))].reduce(unit.xor);

  const step = Array.from({ length: STEP_UNITS }, (_, index) => [
    ...set(recent(index), reduced(index, NEAR_LAGS)),
    ...write(index, get(recent(index))),
  ]);
  // The quotient has ended, so only the lags that reach back into it carry anything.
  const remainder = Array.from({ length: DEGREE }, (_, index) => {
    const lags = NEAR_LAGS.filter((lag) => lag > index);
    return write(index, reduced(index, lags));
  });
  // The quotient is zero before it starts, as the variables are.
  const zeros = Array.from({ length: divisorBytes / VECTOR_BYTES }, (_, index) =>
    wasm.storeVector(get(AT), PIECE - divisorBytes + index * VECTOR_BYTES, get(ZERO)),
  );
  return wasm.ifThen(wasm.isAtMost(add(get(AT), constant(divisorBytes + stepBytes)), get(END)), [
    ...zeros,
    // To start from a CRC is the same as to start from zero with that CRC added to the first bytes.
    wasm.store(get(AT), PIECE, xor(load(get(AT), PIECE), get(CRC))),
    set(CRC, constant(0)),
    set(STOP, add(get(END), constant(-divisorBytes))),
    forEachStep(stepBytes, STOP, step),
    ...remainder,
  ]);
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

/**
 * `run(length, crc, isLast)` takes the first `length` bytes of the piece into `crc`, and spoils them. A piece that
 * is not the last is full, and only divided: its remainder becomes the start of the next one.
 */
function program(): Uint8Array {
  const variables = (type: number): number[] => Array.from({ length: STEP_UNITS }, () => type);
  return wasm.assemble(
    [wasm.I32, wasm.I32, wasm.I32],
    [wasm.I32, wasm.I32, wasm.V128, ...variables(wasm.V128), ...variables(wasm.I32)],
    [
      divide(VECTORS),
      wasm.ifThen(get(IS_LAST), [
        divide(WORDS),
        forEachStep(SLICE_BYTES, END, [lookUp(SLICE_BYTES)]),
        forEachStep(1, END, [lookUp(1)]),
        wasm.leaveWith(get(CRC)),
      ]),
      wasm.copy(constant(PIECE), add(get(AT), constant(PIECE)), constant(REMAINDER_BYTES)),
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
      return ~run(length, -1, 1) >>> 0;
    }
    piece.set(bytes.subarray(0, PIECE_BYTES));
    let crc = -1;
    let filled = PIECE_BYTES;
    for (let start = PIECE_BYTES; start < length; start += PIECE_BYTES - REMAINDER_BYTES) {
      crc = run(PIECE_BYTES, crc, 0);
      const next = bytes.subarray(start, start + PIECE_BYTES - REMAINDER_BYTES);
      piece.set(next, REMAINDER_BYTES);
      filled = REMAINDER_BYTES + next.length;
    }
    return ~run(filled, crc, 1) >>> 0;
  };
}
