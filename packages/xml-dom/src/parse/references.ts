/** The syntax of `&name;`, `&#10;` and `&#xA;`. https://www.w3.org/TR/xml/#NT-Reference */
import { HASH, LOWER_X, SEMICOLON } from '../syntax/ascii.js';
import { isChar } from '../syntax/characters.js';
import { characterLabel, replaceForbidden, skipNameChars, startsName } from './lexical.js';
import type { Tape } from './tape.js';

const LOW_SURROGATE_REFERENCE = /^&#(\d{5}|x[\da-fA-F]{4});$/;
const SURROGATE_REFERENCE_BYTES = 8;

/** Returns the index after the reference at `start`; or after the `&` alone, if `lenient` takes that as text. */
export function skipReference(tape: Tape, start: number): number {
  if (tape.bytes[start + 1] === HASH) return skipCharacterReference(tape, start);
  tape.require(start + 1);
  const end = startsName(tape, start + 1) ? skipNameChars(tape, start + 1) : start;
  if (tape.bytes[end] === SEMICOLON) return end + 1;
  if (keepAmpersand(tape, start)) return start + 1;
  const reason =
    "a bare '&' starts a reference, which needs a name and a ';'; write &amp; for the character itself";
  return tape.fail('entity', reason, start, { tolerance: 'bare-ampersand' });
}

function keepAmpersand(tape: Tape, start: number): boolean {
  return tape.repair(
    'bare-ampersand',
    "this '&' starts no reference; it is read as text",
    start,
    start + 1,
    '&amp;',
  );
}

function digitValue(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = (byte | 0x20) - 0x61;
  return letter >= 0 ? letter + 10 : Infinity;
}

function skipCharacterReference(tape: Tape, start: number): number {
  const bytes = tape.bytes;
  const radix = bytes[start + 2] === LOWER_X ? 16 : 10;
  const firstDigit = start + (radix === 16 ? 3 : 2);
  let position = firstDigit;
  let code = 0;
  while (digitValue(bytes[position]) < radix) code = code * radix + digitValue(bytes[position++]);
  if (position === firstDigit || bytes[position] !== SEMICOLON) {
    tape.require(position);
    if (keepAmpersand(tape, start)) return start + 1;
    const digit = radix === 16 ? 'a hexadecimal digit' : "a digit or 'x'";
    const awaited = position === firstDigit ? digit : "';' to close the character reference";
    tape.expected(awaited, position, undefined, 'bare-ampersand');
  }
  return isChar(code) ? position + 1 : skipForbidden(tape, code, start, position + 1);
}

function skipForbidden(tape: Tape, code: number, start: number, end: number): number {
  if (code >= 0xd800 && code < 0xdc00 && tape.allows('forbidden-character') && tape.has('&#', end)) {
    // Programs that escape UTF-16 a unit at a time write an emoji as two references.
    const pairEnd = end + SURROGATE_REFERENCE_BYTES;
    tape.require(pairEnd - 1);
    const digits = LOW_SURROGATE_REFERENCE.exec(
      String.fromCharCode(...tape.bytes.subarray(end, pairEnd)),
    )?.[1];
    const low = Number(`0${digits}`);
    if (low >= 0xdc00 && low < 0xe000) {
      const reason = 'XML does not allow references to the halves of a surrogate pair; they are joined';
      tape.repair('forbidden-character', reason, start, pairEnd, String.fromCharCode(code, low));
      return pairEnd;
    }
  }
  if (replaceForbidden(tape, code, start, end)) return end;
  const reason = `XML does not allow ${characterLabel(code)}, even as a reference`;
  return tape.fail('character', reason, start, { tolerance: 'forbidden-character' });
}
