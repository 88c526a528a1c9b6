/** Counting in the first bytes of the window. The byte after the last must be in it too. */
import {
  APOSTROPHE,
  CARRIAGE_RETURN,
  EQUALS,
  GREATER_THAN,
  LESS_THAN,
  LINE_FEED,
  QUOTE,
  SLASH,
} from '../../syntax/ascii.js';
import { BLOCK_BYTES, WINDOW } from '../contract.js';
import { firstLanes, lanesOf } from './bytes.js';
import { continuationLanes } from './characters.js';

/** How many of a block's lanes are all ones, leaving out those from `end` on. */
function countLanes(lanes: v128, at: i32, end: i32): i32 {
  return popcnt(i8x16.bitmask(end - at < BLOCK_BYTES ? firstLanes(lanes, end - at) : lanes));
}

/** Of a CRLF it is the LF that ends the line. */
function lineEndLanes(at: i32): v128 {
  const block = v128.load(at);
  const loneReturns = v128.andnot(lanesOf(block, CARRIAGE_RETURN), lanesOf(v128.load(at + 1), LINE_FEED));
  return v128.or(lanesOf(block, LINE_FEED), loneReturns);
}

export function countLineEnds(byteCount: i32): i32 {
  const end = WINDOW + byteCount;
  let count = 0;
  for (let at = WINDOW; at < end; at += BLOCK_BYTES) count += countLanes(lineEndLanes(at), at, end);
  return count;
}

export function countCodePoints(byteCount: i32): i32 {
  const end = WINDOW + byteCount;
  let count = byteCount;
  for (let at = WINDOW; at < end; at += BLOCK_BYTES)
    count -= countLanes(continuationLanes(v128.load(at)), at, end);
  return count;
}

/** The pairs of bytes that look like the start of a node: `<a`, `>x` and `="`. */
export function countNodeStarts(byteCount: i32): i32 {
  const end = WINDOW + byteCount;
  let count = 0;
  for (let at = WINDOW; at < end; at += BLOCK_BYTES) {
    const block = v128.load(at);
    const next = v128.load(at + 1);
    const markup = v128.andnot(lanesOf(block, LESS_THAN), lanesOf(next, SLASH));
    const text = v128.andnot(lanesOf(block, GREATER_THAN), lanesOf(next, LESS_THAN));
    const attributes = v128.and(
      lanesOf(block, EQUALS),
      v128.or(lanesOf(next, QUOTE), lanesOf(next, APOSTROPHE)),
    );
    count += countLanes(v128.or(v128.or(markup, text), attributes), at, end);
  }
  return count;
}
