/** Text outside ASCII, to and from strings. Node's own conversions would take as long as scanning does. */
import { NUL } from '../syntax/ascii.js';
import type { MixedBlock } from '../syntax/slicer.js';
import {
  HALF_A_PAIR,
  MIXED_BYTES,
  MIXED_INDICES,
  MIXED_UNITS,
  ROWS,
  TEXT_BLOCK_BYTES,
  WINDOW,
} from './contract.js';
import { loadKernel } from './instance.js';

/**
 * The UTF-8 of a text of at most half of WINDOW_BYTES, borrowed until the kernel's next use.
 * `null` if the text holds half a surrogate pair, or this platform cannot show it to the kernel.
 */
export function encodeMixed(text: string): Uint8Array | null {
  const kernel = loadKernel();
  if (!kernel?.units) return null;
  const { units } = kernel;
  const end = WINDOW + units.write(text, WINDOW, 'utf16le');
  units[end] = units[end + 1] = NUL;
  kernel.fillCount++;
  const byteCount = kernel.exports.encodeUtf8(text.length);
  return byteCount === HALF_A_PAIR ? null : new Uint8Array(units.buffer, ROWS, byteCount);
}

/** The one whose indices the kernel's memory holds. */
let current: DecodedBlock | null = null;

class DecodedBlock implements MixedBlock {
  isCurrent = true;
  private readonly text: string;
  private readonly indices: Uint16Array;
  private readonly start: number;
  private readonly end: number;

  constructor(text: string, indices: Uint16Array, start: number, end: number) {
    this.text = text;
    this.indices = indices;
    this.start = start;
    this.end = end;
  }

  slice(start: number, end: number): string | null {
    if (start < this.start || end > this.end || !this.isCurrent) return null;
    return this.text.slice(this.indices[start - this.start], this.indices[end - this.start]);
  }
}

/** A MixedDecoder. */
export function decodeMixed(bytes: Uint8Array, start: number, limit: number): MixedBlock | null {
  const kernel = loadKernel();
  if (!kernel?.units) return null;
  const { units } = kernel;
  const end = Math.min(limit, start + TEXT_BLOCK_BYTES);
  units.set(bytes.subarray(start, end), MIXED_BYTES);
  const unitCount = kernel.exports.decodeMixed(end - start);
  const text = units.toString('utf16le', MIXED_UNITS, MIXED_UNITS + 2 * unitCount);
  if (current !== null) current.isCurrent = false;
  // A platform that dropped a leading U+FEFF would shift every index.
  if (text.length !== unitCount) return null;
  return (current = new DecodedBlock(
    text,
    new Uint16Array(units.buffer, MIXED_INDICES, end - start + 1),
    start,
    end,
  ));
}
