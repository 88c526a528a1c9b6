/** Moves an input to another offset, whatever it reads from. */
import { codeOf } from '@x/internal';
import { raise } from '../heap-budget.js';
import { isSync } from './endpoints.js';
import { type Input, NO_WINDOW } from './input.js';

/**
 * A file is sought. Where that cannot be done, the input is read up to the target, and kept if a record is open.
 * @param maxKeptBytes The most that may be kept in that way.
 */
export function moveTo(input: Input, target: number, maxKeptBytes: number): void {
  const { buffer } = input;
  const distance = target - buffer.offset;
  const index = buffer.position + distance;
  if (input.windowEnd !== NO_WINDOW && (target < input.windowOffset || index > input.windowEnd)) {
    throw input.error('eof', `byte ${target} lies outside the sized part`);
  }
  if (index >= 0 && index <= input.limit) {
    buffer.position = index;
  } else if (!isSync(buffer) || !trySeek(input, distance)) {
    if (distance < 0) {
      throw input.error('unsupported', `cannot seek back to byte ${target}, which has left the buffer`);
    }
    readUpTo(input, target, maxKeptBytes);
  }
}

function trySeek({ buffer }: Input, distance: number): boolean {
  try {
    buffer.seek(distance, 'current');
    return true;
  } catch (error) {
    if (codeOf(error) === 'unsupported') return false;
    throw error;
  }
}

function readUpTo(input: Input, target: number, maxKeptBytes: number): void {
  const { buffer } = input;
  const { offset } = buffer;
  const distance = target - offset;
  if (input.openRecords === 0 && isSync(buffer)) {
    if (buffer.skip(distance)) return;
  } else if (distance > maxKeptBytes && !input.ended) {
    const problem = `to reach byte ${target} of a stream, more than maxArrayBytes (${maxKeptBytes}) must be kept`;
    throw input.error('overflow', problem, { remedy: raise('maxArrayBytes') });
  } else if (input.has(distance)) {
    buffer.position += distance;
    return;
  }
  if (input.pending) throw input.shortOf(distance);
  const problem = `cannot seek to byte ${target}, as the input ends at ${buffer.offset + buffer.readable}`;
  throw input.error('eof', problem, { offset, wanted: distance });
}
