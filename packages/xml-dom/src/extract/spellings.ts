/** XML Schema's spellings of numbers and booleans. https://www.w3.org/TR/xmlschema-2/#built-in-datatypes */
import { quote } from '@x/internal';
import { Misfit } from './misfit.js';

const DOUBLE = /^[ \t\r\n]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[ \t\r\n]*$/;
const NOT_FINITE = /^[ \t\r\n]*(-?INF|NaN)[ \t\r\n]*$/;
const INTEGER = /^[ \t\r\n]*[+-]?\d+[ \t\r\n]*$/;
const BOOLEAN = /^[ \t\r\n]*(?:(true|1)|false|0)[ \t\r\n]*$/;

/** Reads the text of the node in `row`. */
export type Spelling<Value> = (text: string, row: number) => Value;

function invalid(expected: string, text: string, row: number, advice?: string): Misfit {
  const tail = text === '' ? 'to pass over an empty node, end the path with [normalize-space()]' : advice;
  return new Misfit('invalid', `expected ${expected}, found ${quote(text)}${tail ? `; ${tail}` : ''}`, row);
}

export function readNumber(text: string, row: number): number {
  if (DOUBLE.test(text)) {
    const value = Number(text);
    if (Number.isFinite(value)) return value;
    throw invalid('a number that a double can hold', text, row);
  }
  const word = NOT_FINITE.exec(text)?.[1];
  if (word === undefined) throw invalid('a number', text, row);
  return Number(word.replace('INF', 'Infinity'));
}

export function readInteger(text: string, row: number): number {
  if (!INTEGER.test(text)) throw invalid('an integer', text, row);
  // Integers have no negative zero.
  const value = Number(text) + 0;
  if (Number.isSafeInteger(value)) return value;
  throw invalid('an integer that a number holds exactly', text, row, 'read it with bigint()');
}

export function readBigint(text: string, row: number): bigint {
  if (INTEGER.test(text)) return BigInt(text);
  throw invalid('an integer', text, row);
}

export function readBoolean(text: string, row: number): boolean {
  const match = BOOLEAN.exec(text);
  if (match === null) throw invalid('true, false, 1 or 0', text, row);
  return match[1] !== undefined;
}
