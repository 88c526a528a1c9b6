/** Errors that say where in a text something is wrong. */
import { decodeUtf8, IOError, type IOErrorCode } from '@x/buffer';
import { QUOTE } from '../ascii.js';
import { DataError } from '../data-error.js';
import { countLineBreaks } from './line-breaks.js';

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

export function errorAt(place: Place, code: IOErrorCode, problem: string, cause?: unknown): DataError {
  const { name, path } = place.origin;
  const line = place.line === 0 ? undefined : place.line;
  const offset = Number.isNaN(place.offset) ? undefined : place.offset;
  const where = line === undefined ? `at byte ${offset}` : `line ${line}`;
  const message = `${name === undefined ? '' : `${name}: `}${where}: ${problem}`;
  return new DataError(code, message, { line, offset, path, cause });
}

export function undecodable(encodingName: string, byte?: number): string {
  const what = byte === undefined ? 'the text' : `byte 0x${byte.toString(16).toUpperCase()}`;
  return `${what} is not valid ${encodingName}; if the input is in another encoding, set the encoding option`;
}

/** Where a byte lies, given that the one at index `start` lies at `place`. */
function placeOf(place: Place, bytes: Uint8Array, start: number, index: number): Place {
  const line = place.line === 0 ? 0 : place.line + countLineBreaks(bytes, start, index, false);
  const quotes = place.quoted ? 1 + bytes.subarray(start, index).filter((byte) => byte === QUOTE).length : 0;
  return { origin: place.origin, line, offset: place.offset + index - start + quotes };
}

/** The UTF-8 text from `start` up to `end`, where `place` is that of `start`. */
export function decodeAt(place: Place, bytes: Uint8Array, start: number, end: number): string {
  try {
    return decodeUtf8(bytes, start, end);
  } catch (cause) {
    if (!(cause instanceof IOError)) throw cause;
    const index = cause.offset ?? start;
    throw errorAt(placeOf(place, bytes, start, index), 'encoding', undecodable('utf-8', bytes[index]), cause);
  }
}
