import { AMPERSAND, FIRST_NON_ASCII, LESS_THAN } from '../syntax/ascii.js';
import type { Entities } from './entities.js';
import { checkReference, LESS_THAN_IN_VALUE } from './expansion.js';
import type { Tape } from './tape.js';
import { skipUnusual } from './lexical.js';
import { skipReference } from './references.js';
import { skipPlainValue } from './runs.js';

/**
 * Checks an attribute value from `start`, somewhere inside its quotes. https://www.w3.org/TR/xml/#NT-AttValue
 * @returns the index of the closing quote, negated if what was skipped needs decoding.
 */
export function scanAttributeValue(tape: Tape, start: number, quote: number, entities: Entities): number {
  let needsDecoding = false;
  for (let position = start; ; position = skipPlainValue(tape.view, position, quote)) {
    const byte = tape.bytes[position];
    if (byte === quote) return needsDecoding ? -position : position;
    if (byte === LESS_THAN) {
      position = skipLessThan(tape, position);
    } else if (byte === AMPERSAND) {
      const end = skipReference(tape, position);
      checkReference(entities, tape, position, end, true);
      position = end;
    } else {
      position = skipUnusual(tape, position, 'the quote that closes the attribute value');
    }
    if (byte < FIRST_NON_ASCII) needsDecoding = true;
  }
}

function skipLessThan(tape: Tape, index: number): number {
  const tolerance = 'less-than-in-attribute';
  if (
    !tape.repair(
      tolerance,
      "an attribute value cannot contain '<'; it is read as text",
      index,
      index + 1,
      '&lt;',
    )
  )
    tape.fail('syntax', LESS_THAN_IN_VALUE, index, { tolerance });
  return index + 1;
}
