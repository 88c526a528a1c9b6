import { AMPERSAND, FIRST_NON_ASCII, LESS_THAN } from '../syntax/ascii.js';
import { type Entities, LESS_THAN_IN_VALUE } from './entities.js';
import type { Input } from './input.js';
import { skipReference, skipUnusual } from './lexical.js';
import { skipPlainValue } from './runs.js';

/**
 * Checks an attribute value from `start`, somewhere inside its quotes. https://www.w3.org/TR/xml/#NT-AttValue
 * @returns the index of the closing quote, negated if what was skipped needs decoding.
 */
export function scanAttributeValue(input: Input, start: number, quote: number, entities: Entities): number {
  let needsDecoding = false;
  for (let position = start; ; position = skipPlainValue(input.view, position, quote)) {
    const byte = input.bytes[position];
    if (byte === quote) return needsDecoding ? -position : position;
    if (byte === LESS_THAN) input.fail('syntax', LESS_THAN_IN_VALUE, position);
    if (byte === AMPERSAND) {
      const end = skipReference(input, position);
      entities.check(input, position, end, true);
      position = end;
    } else {
      position = skipUnusual(input, position, 'the quote that closes the attribute value');
    }
    if (byte < FIRST_NON_ASCII) needsDecoding = true;
  }
}
