/** Turns a string's UTF-16, which stands in the window, into UTF-8 in the place of the rows. */
import { FIRST_NON_ASCII } from '../../syntax/ascii.js';
import { BLOCK_BYTES, HALF_A_PAIR, ROWS, WINDOW } from '../contract.js';

const UNIT_BYTES = 2;
const STEP_BYTES = 2 * BLOCK_BYTES;
const FIRST_HIGH_SURROGATE = 0xd800;
const FIRST_LOW_SURROGATE = 0xdc00;
const SURROGATE_COUNT = 0x400;

function isIn(unit: i32, firstSurrogate: i32): bool {
  return u32(unit - firstSurrogate) < u32(SURROGATE_COUNT);
}

/** Returns how many bytes it wrote, or HALF_A_PAIR. A NUL unit must follow the last. */
export function encodeUtf8(unitCount: i32): i32 {
  const end = WINDOW + unitCount * UNIT_BYTES;
  let at = WINDOW;
  let target = ROWS;
  while (at < end) {
    // All sixteen units are stored as if they were ASCII, and as many are kept as were.
    const first = v128.load(at);
    const second = v128.load(at + BLOCK_BYTES);
    v128.store(target, i8x16.narrow_i16x8_u(first, second));
    const wideUnits = i8x16.bitmask(i8x16.narrow_i16x8_s(wideLanes(first), wideLanes(second)));
    if (wideUnits === 0 && at + STEP_BYTES <= end) {
      at += STEP_BYTES;
      target += BLOCK_BYTES;
      continue;
    }
    const asciiCount = min(ctz(wideUnits), (end - at) / UNIT_BYTES);
    at += asciiCount * UNIT_BYTES;
    target += asciiCount;

    for (let code = i32(load<u16>(at)); code >= FIRST_NON_ASCII; code = load<u16>(at)) {
      at += UNIT_BYTES;
      if (isIn(code, FIRST_LOW_SURROGATE)) return HALF_A_PAIR;
      if (isIn(code, FIRST_HIGH_SURROGATE)) {
        const low = i32(load<u16>(at));
        if (!isIn(low, FIRST_LOW_SURROGATE)) return HALF_A_PAIR;
        code = 0x1_0000 + (code - FIRST_HIGH_SURROGATE) * SURROGATE_COUNT + low - FIRST_LOW_SURROGATE;
        at += UNIT_BYTES;
      }
      target = writeWide(code, target);
    }
  }
  return target - ROWS;
}

function wideLanes(units: v128): v128 {
  return i16x8.ne(i16x8.shr_u(units, 7), i16x8.splat(0));
}

/** Returns the address after the character. */
function writeWide(code: i32, target: i32): i32 {
  const length = code < 0x800 ? 2 : code < 0x1_0000 ? 3 : 4;
  let rest = code;
  for (let index = length - 1; index > 0; index--) {
    store<u8>(target + index, 0x80 | (rest & 0x3f));
    rest >>= 6;
  }
  store<u8>(target, (0xf00 >> length) | rest);
  return target + length;
}
