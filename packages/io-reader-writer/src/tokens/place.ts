/** Errors that say where in a text something is wrong. */
import { decodeUtf8, IOError, type IOErrorCode, type Remedy } from '@x/buffer';
import { QUOTE } from '../ascii.js';
import { DataError, SET_ENCODING } from '../data-error.js';
import { countLineBreaks } from '../delimited/line-breaks.js';
import { ALWAYS_AFFORDABLE, HeapBudget } from '../heap-budget.js';

/** What is known about a text as a whole. */
export interface Origin {
  readonly name: string | undefined;
  readonly path: string | undefined;
}

export interface Place {
  readonly origin: Origin;
  /** 0 where lines are not counted. */
  readonly line: number;
  /** NaN for transcoded text, where the bytes at hand are not the input's. */
  readonly offset: number;
  /** Whether a quote lies at `offset`, and the bytes at hand are what it encloses, with each quote undoubled. */
  readonly quoted?: boolean;
}

export interface ErrorDetails {
  cause?: unknown;
  remedy?: Remedy | undefined;
  field?: string | undefined;
}

export function errorAt(place: Place, code: IOErrorCode, problem: string, details?: ErrorDetails): DataError {
  const { name, path } = place.origin;
  const line = place.line === 0 ? undefined : place.line;
  const offset = Number.isNaN(place.offset) ? undefined : place.offset;
  const where =
    line === undefined ? (offset === undefined ? 'after a seek' : `at byte ${offset}`) : `line ${line}`;
  const message = `${name === undefined ? '' : `${name}: `}${where}: ${problem}`;
  return new DataError(code, message, { ...details, line, offset, path });
}

/** Where a byte lies, given that the one at index `start` lies at `place`. */
function placeOf(place: Place, bytes: Uint8Array, start: number, index: number): Place {
  const line = place.line === 0 ? 0 : place.line + countLineBreaks(bytes, start, index, false);
  const quotes = place.quoted
    ? bytes.subarray(start, index).reduce((sum, byte) => sum + Number(byte === QUOTE), 1)
    : 0;
  return { origin: place.origin, line, offset: place.offset + index - start + quotes };
}

/** The text of UTF-8 that begins at `place`. */
export function decodeAt(place: Place, bytes: Uint8Array, start: number, end: number): string {
  if (end - start > ALWAYS_AFFORDABLE) checkStringSize(place, end - start);
  try {
    return decodeUtf8(bytes, start, end);
  } catch (cause) {
    if (!(cause instanceof IOError)) throw cause;
    const index = cause.offset ?? start;
    const problem = `byte 0x${bytes[index].toString(16).toUpperCase()} is not valid utf-8`;
    throw errorAt(placeOf(place, bytes, start, index), 'encoding', problem, { cause, remedy: SET_ENCODING });
  }
}

export function checkStringSize(place: Place, units: number): void {
  const problem = new HeapBudget().refuseString(units);
  if (problem !== undefined) throw errorAt(place, 'overflow', problem);
}
