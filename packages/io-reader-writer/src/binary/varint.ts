/**
 * Unsigned LEB128: seven bits a byte, lowest first, with the top bit set on all but the last. Zigzag first
 * maps 0, -1, 1, -2, … to 0, 1, 2, 3, …
 */
import type { Input } from '../io/input.js';
import type { Output } from '../io/output.js';

const MORE = 0x80;
const PAYLOAD = 0x7f;
/** In the last group of a signed number. */
const SIGN = 0x40;
/** Enough for 64 bits. */
const MAX_BYTES = 10;

/** Writes `first` as the lowest seven bits, and `rest` above them: together they may pass 2^53. */
function writeGroups(output: Output, first: number, rest: number): void {
  let length = 1;
  for (let bound = 1; rest >= bound; bound *= MORE) length++;
  let at = output.claim(length);
  const { bytes } = output.buffer;
  let group = first;
  for (let left = rest; left > 0; left = (left - group) / MORE) {
    bytes[at++] = group | MORE;
    group = left & PAYLOAD;
  }
  bytes[at] = group;
}

export function writeVarint(output: Output, value: number): void {
  writeGroups(output, value & PAYLOAD, Math.floor(value / MORE));
}

export function writeZigzag(output: Output, value: number): void {
  const negative = value < 0 ? 1 : 0;
  const magnitude = negative ? -value - 1 : value;
  writeGroups(output, ((magnitude << 1) | negative) & PAYLOAD, Math.floor(magnitude / (MORE / 2)));
}

export function writeVarint64(output: Output, value: bigint): void {
  const groups: number[] = [];
  let left = value;
  for (; left >= 0x80n; left >>= 7n) groups.push(Number(left & 0x7fn) | MORE);
  output.append(Uint8Array.of(...groups, Number(left)));
}

export function writeZigzag64(output: Output, value: bigint): void {
  writeVarint64(output, (value << 1n) ^ (value >> 63n));
}

/** Signed LEB128: two's complement in groups of seven bits, as DWARF and WebAssembly have it. */
export function writeSleb128(output: Output, value: number): void {
  const groups: number[] = [];
  let left = value;
  for (; left < -SIGN || left >= SIGN; left = Math.floor(left / MORE)) groups.push((left & PAYLOAD) | MORE);
  output.append(Uint8Array.of(...groups, left & PAYLOAD));
}

/** The length of the varint at the current position, which is then all in the buffer. */
function measure(input: Input): number {
  const { buffer } = input;
  for (let length = 1; length <= MAX_BYTES; length++) {
    if (input.readable < length && !input.has(length)) throw input.shortOf(length);
    if (buffer.bytes[buffer.position + length - 1] < MORE) return length;
  }
  throw input.error('corrupt', `a varint is longer than ${MAX_BYTES} bytes`);
}

/** The value of the groups from `start` up to `end`: exact if it is a safe integer. */
function sumGroups(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = end - 1; at >= start; at--) value = value * MORE + (bytes[at] & PAYLOAD);
  return value;
}

function consumeSafe(input: Input, length: number, value: number, method: string): number {
  if (!Number.isSafeInteger(value)) {
    throw input.error('overflow', `the varint is beyond the safe integers; read it with ${method}()`);
  }
  input.buffer.position += length;
  return value;
}

export function readVarint(input: Input): number {
  const length = measure(input);
  const { bytes, position } = input.buffer;
  return consumeSafe(input, length, sumGroups(bytes, position, position + length), 'varint64');
}

export function readZigzag(input: Input): number {
  const length = measure(input);
  const { bytes, position } = input.buffer;
  const first = bytes[position] & PAYLOAD;
  const magnitude = sumGroups(bytes, position + 1, position + length) * (MORE / 2) + (first >> 1);
  return consumeSafe(input, length, first & 1 ? -magnitude - 1 : magnitude, 'zigzag64');
}

export function readSleb128(input: Input): number {
  const length = measure(input);
  const { bytes, position } = input.buffer;
  let at = position + length - 1;
  let value = bytes[at] >= SIGN ? bytes[at] - MORE : bytes[at];
  while (at-- > position) value = value * MORE + (bytes[at] & PAYLOAD);
  if (!Number.isSafeInteger(value)) throw input.error('overflow', 'the sleb128 is beyond the safe integers');
  input.buffer.position += length;
  return value;
}

export function readVarint64(input: Input): bigint {
  const length = measure(input);
  const { bytes, position } = input.buffer;
  const end = position + length;
  if (length === MAX_BYTES && bytes[end - 1] > 1) throw input.error('overflow', 'a varint is beyond 64 bits');
  // Seven groups are 49 bits, which a number holds.
  const middle = Math.min(position + 7, end);
  input.buffer.position = end;
  return BigInt(sumGroups(bytes, position, middle)) | (BigInt(sumGroups(bytes, middle, end)) << 49n);
}

export function readZigzag64(input: Input): bigint {
  const value = readVarint64(input);
  return (value >> 1n) ^ -(value & 1n);
}
