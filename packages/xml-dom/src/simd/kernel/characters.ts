/**
 * Checks a whole window for UTF-8 and for XML's characters before any of it is scanned, so that the productions
 * need look only for markup. https://www.w3.org/TR/xml/#NT-Char
 */
import { NUL, SPACE } from '../../syntax/ascii.js';
import { BLOCK_BYTES } from '../contract.js';
import { ALLOWED_CONTROLS, lanesIn, lanesOf, repeated } from './bytes.js';

function isAtLeast(block: v128, byte: i32): v128 {
  return i8x16.ge_u(block, repeated(byte));
}

/** The bytes 0x80 to 0xBF, which are the lowest when read with a sign. */
export function continuationLanes(block: v128): v128 {
  return i8x16.lt_s(block, repeated(0xc0));
}

/** The lanes where UTF-8 goes wrong, by table 3-7 of the Unicode Standard, or where U+FFFE or U+FFFF ends. */
function badSequenceLanes(at: i32): v128 {
  const block = v128.load(at);
  const oneBack = v128.load(at - 1);
  const twoBack = v128.load(at - 2);
  const threeBack = v128.load(at - 3);

  const mustContinue = v128.or(
    isAtLeast(oneBack, 0xc0),
    v128.or(isAtLeast(twoBack, 0xe0), isAtLeast(threeBack, 0xf0)),
  );
  const wrongLength = v128.xor(mustContinue, continuationLanes(block));
  const neverValid = v128.or(v128.or(lanesOf(block, 0xc0), lanesOf(block, 0xc1)), isAtLeast(block, 0xf5));

  // After these leads the second byte is narrower, to keep out overlong forms, surrogates and what is past U+10FFFF.
  const overlongOrSurrogate = v128.bitselect(
    lanesOf(oneBack, 0xed),
    lanesOf(oneBack, 0xe0),
    isAtLeast(block, 0xa0),
  );
  const overlongOrTooHigh = v128.bitselect(
    lanesOf(oneBack, 0xf4),
    lanesOf(oneBack, 0xf0),
    isAtLeast(block, 0x90),
  );
  const nonCharacter = v128.and(
    v128.and(lanesOf(twoBack, 0xef), lanesOf(oneBack, 0xbf)),
    isAtLeast(block, 0xbe),
  );

  return v128.or(
    v128.or(wrongLength, neverValid),
    v128.or(v128.or(overlongOrSurrogate, overlongOrTooHigh), nonCharacter),
  );
}

/** Controls that XML forbids, and all bytes outside ASCII. */
function unusualLanes(block: v128): v128 {
  return v128.andnot(i8x16.lt_s(block, repeated(SPACE)), lanesIn(block, ALLOWED_CONTROLS));
}

/** Passes over blocks of nothing but allowed ASCII, two at a time. */
function skipAscii(start: i32): i32 {
  let at = start;
  while (!v128.any_true(v128.or(unusualLanes(v128.load(at)), unusualLanes(v128.load(at + BLOCK_BYTES)))))
    at += 2 * BLOCK_BYTES;
  return at;
}

/**
 * Finds the first byte from `start` on that cannot be part of an allowed character, the window's own NUL
 * at the latest. Puts a NUL there, and returns its address.
 */
export function checkCharacters(start: i32): i32 {
  let at = skipAscii(start);
  while (true) {
    const block = v128.load(at);
    const wideBytes = i8x16.bitmask(block);
    const faults = (i8x16.bitmask(unusualLanes(block)) & ~wideBytes) | i8x16.bitmask(badSequenceLanes(at));
    if (faults !== 0) {
      store<u8>(at + ctz(faults), NUL);
      return at + ctz(faults);
    }
    at = wideBytes === 0 ? skipAscii(at + BLOCK_BYTES) : at + BLOCK_BYTES;
  }
}
