/**
 * As much of the WebAssembly binary format as the checksum needs, so that it can be read as source.
 * https://webassembly.github.io/spec/core/binary/
 */

/** Instructions that, unless they are a statement, leave one value on the stack. */
export type Code = number[];

export const I32 = 0x7f;
export const V128 = 0x7b;
const SIMD = 0xfd;
/** The alignment hint of a memory access that promises nothing. */
const UNALIGNED = 0;

/** Signed LEB128. For a number that is not negative it is valid unsigned LEB128 as well. */
function leb128(value: number): Code {
  const low = value & 0x7f;
  const rest = value >> 7;
  return rest === (low & 0x40 ? -1 : 0) ? [low] : [low | 0x80, ...leb128(rest)];
}

export const constant = (value: number): Code => [0x41, ...leb128(value)];
export const get = (local: number): Code => [0x20, local];
export const set = (local: number, value: Code): Code => [...value, 0x21, local];
export const add = (a: Code, b: Code): Code => [...a, ...b, 0x6a];
export const isBelow = (a: Code, b: Code): Code => [...a, ...b, 0x49];

export function doWhile(body: Code[], condition: Code): Code {
  const [loop, noResult, branchIf, end] = [0x03, 0x40, 0x0d, 0x0b];
  return [loop, noResult, ...body.flat(), ...condition, branchIf, 0, end];
}

// These work on vectors of four 32-bit lanes.
export const splat = (value: Code): Code => [...value, SIMD, 0x11];
export const lane = (vector: Code, index: number): Code => [...vector, SIMD, 0x1b, index];
export const xor = (a: Code, b: Code): Code => [...a, ...b, SIMD, 0x51];
export const multiply = (a: Code, b: Code): Code => [...a, ...b, SIMD, ...leb128(0xb5)];
export const shiftRight = (vector: Code, bits: Code): Code => [...vector, ...bits, SIMD, ...leb128(0xad)];

export function load(address: Code, offset: number): Code {
  return [...address, SIMD, 0x00, UNALIGNED, ...leb128(offset)];
}

export function store(address: Code, offset: number, vector: Code): Code {
  return [...address, ...vector, SIMD, 0x0b, UNALIGNED, ...leb128(offset)];
}

/** A module that exports one 64 KiB page as `memory` and one function, whose result is an i32, as `run`. */
export function assemble(parameters: number[], locals: number[], body: Code[]): Uint8Array {
  const list = (items: Code[]): Code => [...leb128(items.length), ...items.flat()];
  const sized = (bytes: Code): Code => [...leb128(bytes.length), ...bytes];
  const name = (text: string): Code => sized(Array.from(text, (letter) => letter.charCodeAt(0)));
  const section = (id: number, ...items: Code[]): Code => [id, ...sized(list(items))];

  const header = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const types = section(1, [0x60, ...sized(parameters), ...sized([I32])]);
  const functions = section(3, [0]);
  const memories = section(5, [1, 1, 1]);
  const exported = section(7, [...name('run'), 0, 0], [...name('memory'), 2, 0]);
  const code = section(10, sized([...list(locals.map((type) => [1, type])), ...body.flat(), 0x0b]));
  return Uint8Array.from([header, types, functions, memories, exported, code].flat());
}
