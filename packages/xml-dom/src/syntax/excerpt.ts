import { textDecoderClass } from '@x/internal';
import { CARRIAGE_RETURN, LINE_FEED } from './ascii.js';
import { isContinuationByte } from './locate.js';

const BYTES_BEFORE = 60;
const BYTES_AFTER = 40;

/** Controls would act on a terminal, and bidirectional overrides would reorder the line. */
const UNPRINTABLE = String.raw`[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]`;
/** Enough of East Asian Width and of the combining marks to put the caret right in ordinary text. */
const DOUBLE_WIDTH = String.raw`[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]`;
const ZERO_WIDTH = String.raw`[\u0300-\u036f\u200b-\u200f\ufe00-\ufe0f]`;

function printable(bytes: Uint8Array): string {
  // The bytes may well be malformed, so this is the one place that decodes with replacement.
  const text = new (textDecoderClass())().decode(bytes);
  return text.replaceAll('\t', ' ').replace(new RegExp(UNPRINTABLE, 'g'), '\ufffd');
}

function blanksAsWideAs(text: string): string {
  const visible = text.replace(new RegExp(ZERO_WIDTH, 'gu'), '');
  return visible.replace(new RegExp(DOUBLE_WIDTH, 'gu'), '  ').replace(/./gsu, ' ');
}

/** The line of `bytes` around `index`, shortened if it is long, and under it a caret. */
export function excerptAt(bytes: Uint8Array, index: number): string {
  const inLine = (at: number): boolean =>
    at >= 0 && at < bytes.length && bytes[at] !== LINE_FEED && bytes[at] !== CARRIAGE_RETURN;
  let start = index;
  while (inLine(start - 1) && index - start < BYTES_BEFORE) start--;
  while (start < index && isContinuationByte(bytes[start])) start++;
  let end = index;
  while (inLine(end) && end - index < BYTES_AFTER) end++;
  while (end > index + 1 && inLine(end) && isContinuationByte(bytes[end])) end--;

  const before = (inLine(start - 1) ? '...' : '') + printable(bytes.subarray(start, index));
  const after = printable(bytes.subarray(index, end)) + (inLine(end) ? '...' : '');
  return `  ${before}${after}\n  ${blanksAsWideAs(before)}^`;
}
