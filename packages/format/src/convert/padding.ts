import { join } from '../join.js';
import type { Settings } from '../settings.js';
import { columnsOf } from './columns.js';
import type { Specifier } from './specifier.js';

const READY_RUNS = 41;

function runsOf(character: string): string[] {
  return Array.from({ length: READY_RUNS }, (_, count) => ''.padEnd(count, character));
}

const SPACES = /* @__PURE__ */ runsOf(' ');
const ZEROS = /* @__PURE__ */ runsOf('0');

export function zeros(count: number): string {
  return count < READY_RUNS ? ZEROS[count] : '0'.repeat(count);
}

export function padZeros(digits: string, length: number): string {
  return digits.length < length ? zeros(length - digits.length) + digits : digits;
}

function addSpaces(text: string, count: number, leftAligned: boolean): string {
  if (count <= 0) return text;
  const spaces = count < READY_RUNS ? SPACES[count] : ' '.repeat(count);
  return leftAligned ? text + spaces : spaces + text;
}

/** Pads with spaces to a width in columns. */
export function padText(text: string, width: number, leftAligned: boolean, settings: Settings): string {
  // A code point is at most two units, so long text needs no counting.
  if (width === 0 || (text.length >= 2 * width && !settings.displayWidth)) return text;
  return addSpaces(text, width - columnsOf(text, settings), leftAligned);
}

/** Pads to the specifier's width. Zeros go between the prefix (sign, `0x`) and the digits. */
export function padNumber(specifier: Specifier, prefix: string, digits: string, withZeros: boolean): string {
  if (specifier.width === 0) return join(prefix, digits);
  const columns = specifier.separated ? columnsOf(digits, specifier.settings) : digits.length;
  const missing = specifier.width - prefix.length - columns;
  if (withZeros && missing > 0) return join(prefix, zeros(missing) + digits);
  return addSpaces(join(prefix, digits), missing, specifier.leftAligned);
}
