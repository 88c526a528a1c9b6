/**
 * As much of the WebAssembly binary format as the checksum needs, so that it can be read as source.
 * https://webassembly.github.io/spec/core/binary/
 */

/** Instructions that, unless they are a statement, leave one value on the stack. */
export type Code = number[];

export const I32 = 0x7f;
export const V128 = 0x7b;
const SIMD = 0xfd;
const NO_RESULT = 0x40;
const END = 0x0b;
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
export const and = (a: Code, b: Code): Code => [...a, ...b, 0x71];
export const xor = (a: Code, b: Code): Code => [...a, ...b, 0x73];
export const shiftLeft = (value: Code, bits: Code): Code => [...value, ...bits, 0x74];
export const shiftRight = (value: Code, bits: Code): Code => [...value, ...bits, 0x76];
export const isAtMost = (a: Code, b: Code): Code => [...a, ...b, 0x4d];
export const xorVectors = (a: Code, b: Code): Code => [...a, ...b, SIMD, 0x51];

export const leaveWith = (result: Code): Code => [...result, 0x0f];

export function ifThen(condition: Code, body: Code[]): Code {
  return [...condition, 0x04, NO_RESULT, ...body.flat(), END];
}

export function whileLoop(condition: Code, body: Code[]): Code {
  const [loop, branchIf] = [0x03, 0x0d];
  return ifThen(condition, [[loop, NO_RESULT], ...body, condition, [branchIf, 0, END]]);
}

/** The end of an instruction that reads or writes memory at its address plus `offset`. */
const at = (offset: number): Code => [UNALIGNED, ...leb128(offset)];

export const load = (address: Code, offset: number): Code => [...address, 0x28, ...at(offset)];
export const loadByte = (address: Code, offset: number): Code => [...address, 0x2d, ...at(offset)];
export const loadVector = (address: Code, offset: number): Code => [...address, SIMD, 0x00, ...at(offset)];

export function store(address: Code, offset: number, value: Code): Code {
  return [...address, ...value, 0x36, ...at(offset)];
}

export function storeVector(address: Code, offset: number, vector: Code): Code {
  return [...address, ...vector, SIMD, 0x0b, ...at(offset)];
}

export function copy(to: Code, from: Code, byteCount: Code): Code {
  return [...to, ...from, ...byteCount, 0xfc, 0x0a, 0, 0];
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
  const code = section(10, sized([...list(locals.map((type) => [1, type])), ...body.flat(), END]));
  return Uint8Array.from([header, types, functions, memories, exported, code].flat());
}
