/** Finding bytes in the window, sixteen at a time. A NUL ends the window, so no loop tests for its end. */
import {
  AMPERSAND,
  APOSTROPHE,
  CARRIAGE_RETURN,
  EQUALS,
  GREATER_THAN,
  LESS_THAN,
  LINE_FEED,
  NUL,
  QUOTE,
  SLASH,
  SPACE,
  TAB,
} from '../../syntax/ascii.js';
import { BLOCK_BYTES } from '../contract.js';

/** In place of the address after a construct: it is cut, wrong or unusual, and left to the TypeScript scanner. */
export const GIVE_UP = 0;

/**
 * A set of bytes is a block that holds each member at the index of its low four bits, so that one shuffle
 * tests sixteen bytes against the whole set. No two members may share those bits. NUL is in every set.
 */
export const TEXT_STOPS = i32(memory.data(BLOCK_BYTES, BLOCK_BYTES));
export const VALUE_STOPS = i32(memory.data(BLOCK_BYTES, BLOCK_BYTES));
export const ALLOWED_CONTROLS = i32(memory.data(BLOCK_BYTES, BLOCK_BYTES));
const NAME_STOPS = i32(memory.data(BLOCK_BYTES, BLOCK_BYTES));

/** By byte, a block of sixteen of it. Loading one costs less than the engine's way of making a constant. */
const REPEATED = i32(memory.data(256 * BLOCK_BYTES, BLOCK_BYTES));
/** A block of ones and then one of zeros, from which any mask of first bytes can be loaded. */
const MASKS = i32(memory.data(2 * BLOCK_BYTES, BLOCK_BYTES));
const LOW_FOUR_BITS = 0x0f;
const DIGIT_ZERO = 0x30;
const LOWER_A = 0x61;
const LOWER_CASE_BIT = 0x20;
const LETTER_COUNT = 26;
const NO_DIGIT = 16;

function fillSet(set: i32, members: usize): void {
  for (let at = members; load<u8>(at) !== NUL; at += sizeof<i32>())
    store<u8>(set + (load<u8>(at) & LOW_FOUR_BITS), load<u8>(at));
}

export function prepareTables(): void {
  fillSet(TEXT_STOPS, memory.data<i32>([LESS_THAN, GREATER_THAN, AMPERSAND, CARRIAGE_RETURN, NUL]));
  fillSet(
    VALUE_STOPS,
    memory.data<i32>([QUOTE, APOSTROPHE, LESS_THAN, AMPERSAND, TAB, LINE_FEED, CARRIAGE_RETURN, NUL]),
  );
  fillSet(ALLOWED_CONTROLS, memory.data<i32>([TAB, LINE_FEED, CARRIAGE_RETURN, NUL]));
  // NUL is not allowed, and this takes its place.
  store<u8>(ALLOWED_CONTROLS, SPACE);
  fillSet(NAME_STOPS, memory.data<i32>([EQUALS, GREATER_THAN, SLASH, NUL]));
  for (let byte = 0; byte < 256; byte++) v128.store(REPEATED + byte * BLOCK_BYTES, i8x16.splat(i8(byte)));
  v128.store(MASKS, i8x16.splat(-1));
}

export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

/** Sixteen of a byte. */
export function repeated(byte: i32): v128 {
  return v128.load(REPEATED + byte * BLOCK_BYTES);
}

/** All ones in each lane that holds this byte. */
export function lanesOf(block: v128, byte: i32): v128 {
  return i8x16.eq(block, repeated(byte));
}

/** All ones in each lane that holds a member of the set. */
export function lanesIn(block: v128, set: i32): v128 {
  return i8x16.eq(block, i8x16.swizzle(v128.load(set), v128.and(block, repeated(LOW_FOUR_BITS))));
}

/** The block with zeros in all but its first `count` lanes, of which there are at most sixteen. */
export function firstLanes(block: v128, count: i32): v128 {
  return v128.and(block, v128.load(MASKS + BLOCK_BYTES - count));
}

/** The first member of a set from `start` on. */
export function findIn(set: i32, start: i32): i32 {
  let at = start;
  while (true) {
    const stops = i8x16.bitmask(lanesIn(v128.load(at), set));
    if (stops !== 0) return at + ctz(stops);
    at += BLOCK_BYTES;
  }
}

/** The first place from `start` on where these two bytes stand, or the NUL. */
export function findPair(first: i32, second: i32, start: i32): i32 {
  let at = start;
  while (true) {
    const block = v128.load(at);
    const pairs = v128.and(lanesOf(block, first), lanesOf(v128.load(at + 1), second));
    const stops = i8x16.bitmask(v128.or(pairs, lanesOf(block, NUL)));
    if (stops !== 0) return at + ctz(stops);
    at += BLOCK_BYTES;
  }
}

/** Where a name in a tag must end, if it is a name. The vocabulary knows whether it is. */
export function findNameEnd(start: i32): i32 {
  let at = start;
  while (true) {
    const block = v128.load(at);
    const stops = i8x16.bitmask(v128.or(lanesIn(block, NAME_STOPS), i8x16.le_u(block, repeated(SPACE))));
    if (stops !== 0) return at + ctz(stops);
    at += BLOCK_BYTES;
  }
}

/** The only other controls in a checked window are tab, line feed and carriage return. */
export function isSpace(byte: i32): bool {
  return u32(byte - 1) < u32(SPACE);
}

export function skipSpace(start: i32): i32 {
  let at = start;
  while (isSpace(byteAt(at))) at++;
  return at;
}

export function isDigit(byte: i32): bool {
  return u32(byte - DIGIT_ZERO) < 10;
}

export function isLetter(byte: i32): bool {
  return u32((byte | LOWER_CASE_BIT) - LOWER_A) < u32(LETTER_COUNT);
}

/** As a digit in a radix of up to 16. For any other byte it is at least 16. */
export function digitValue(byte: i32): i32 {
  if (isDigit(byte)) return byte - DIGIT_ZERO;
  return isLetter(byte) ? (byte | LOWER_CASE_BIT) - LOWER_A + 10 : NO_DIGIT;
}
