/** Turns a block of UTF-8 into UTF-16, and notes where each character went. */
import { FIRST_NON_ASCII } from '../../syntax/ascii.js';
import { BLOCK_BYTES, MIXED_BYTES, MIXED_INDICES, MIXED_UNITS } from '../contract.js';

const UNIT_BYTES = 2;
const UNITS_PER_BLOCK = BLOCK_BYTES / UNIT_BYTES;
const ZERO_TO_SEVEN = memory.data<u16>([0, 1, 2, 3, 4, 5, 6, 7]);

function putUnit(index: i32, unit: i32): void {
  store<u16>(index * UNIT_BYTES, unit, MIXED_UNITS);
}

function lowSixBits(index: i32): i32 {
  return load<u8>(index, MIXED_BYTES) & 0x3f;
}

/** Takes sixteen bytes for ASCII, and returns how many of them were. What it wrote for the others is overwritten. */
function widenAscii(index: i32, unitIndex: i32): i32 {
  const block = v128.load(index, MIXED_BYTES);
  v128.store(unitIndex * UNIT_BYTES, i16x8.extend_low_i8x16_u(block), MIXED_UNITS);
  v128.store(unitIndex * UNIT_BYTES, i16x8.extend_high_i8x16_u(block), MIXED_UNITS + BLOCK_BYTES);
  const indices = i16x8.add(v128.load(ZERO_TO_SEVEN), i16x8.splat(i16(unitIndex)));
  v128.store(index * UNIT_BYTES, indices, MIXED_INDICES);
  v128.store(
    index * UNIT_BYTES,
    i16x8.add(indices, i16x8.splat(i16(UNITS_PER_BLOCK))),
    MIXED_INDICES + BLOCK_BYTES,
  );
  return ctz(i8x16.bitmask(block) | (1 << BLOCK_BYTES));
}

/**
 * Returns a count of code units that covers the first `byteCount` bytes. It checks nothing: the scanner has passed
 * every range that will be asked for, and bad or cut bytes spoil only what follows them.
 */
export function decodeMixed(byteCount: i32): i32 {
  let index = 0;
  let unitIndex = 0;
  while (index <= byteCount) {
    const lead = i32(load<u8>(index, MIXED_BYTES));
    if (lead < FIRST_NON_ASCII) {
      const count = widenAscii(index, unitIndex);
      index += count;
      unitIndex += count;
      continue;
    }
    store<u16>(index * UNIT_BYTES, unitIndex, MIXED_INDICES);
    if (lead < 0xe0) {
      putUnit(unitIndex++, ((lead & 0x1f) << 6) | lowSixBits(index + 1));
      index += 2;
    } else if (lead < 0xf0) {
      putUnit(unitIndex++, ((lead & 0x0f) << 12) | (lowSixBits(index + 1) << 6) | lowSixBits(index + 2));
      index += 3;
    } else {
      const highBits = ((lead & 0x07) << 8) | (lowSixBits(index + 1) << 2) | (lowSixBits(index + 2) >> 4);
      putUnit(unitIndex++, 0xd800 + highBits - (0x1_0000 >> 10));
      putUnit(unitIndex++, 0xdc00 | ((lowSixBits(index + 2) & 0x0f) << 6) | lowSixBits(index + 3));
      index += 4;
    }
  }
  return unitIndex;
}
