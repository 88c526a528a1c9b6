/** The Bidi Rule: RFC 5893, section 2. */
import {
  arabicNumbers,
  europeanNumbers,
  neutrals,
  nonspacingMarks,
  rightToLeft,
} from '../tables/unicode-17.js';
import { codePointAt, previousIndex } from '../text/code-points.js';
import { bidiFaultAt, type Fault } from '../text/fault.js';
import { FlagCache } from '../text/flag-cache.js';

const RIGHT_TO_LEFT = 1;
const ARABIC_NUMBER = 2;
const EUROPEAN_NUMBER = 4;
const NONSPACING_MARK = 8;
const NEUTRAL = 16;
/** Left-to-right, or another class that right-to-left text must not hold. */
const FOREIGN = 32;

let cache: FlagCache | undefined;

function classify(codePoint: number): number {
  if (rightToLeft.has(codePoint)) return RIGHT_TO_LEFT;
  if (arabicNumbers.has(codePoint)) return ARABIC_NUMBER;
  if (europeanNumbers.has(codePoint)) return EUROPEAN_NUMBER;
  if (nonspacingMarks.has(codePoint)) return NONSPACING_MARK;
  return neutrals.has(codePoint) ? NEUTRAL : FOREIGN;
}

/**
 * RFC 8265 applies the rule only to text with a right-to-left character. Such text can never meet the conditions
 * for a left-to-right label (5 and 6), which leaves 1 to 4.
 */
export function findBidiFault(text: string): Fault | undefined {
  const flags = (cache ??= new FlagCache(classify));
  const found = flags.union(text);
  if (!(found & (RIGHT_TO_LEFT | ARABIC_NUMBER))) return undefined;

  if (!(flags.of(codePointAt(text, 0)) & RIGHT_TO_LEFT)) {
    return bidiFaultAt(0, 'must start with a right-to-left letter, but has another character');
  }
  if (found & FOREIGN) {
    return bidiFaultAt(flags.find(text, FOREIGN), 'must not hold a left-to-right character, but has one');
  }
  let last = previousIndex(text, text.length);
  while (flags.of(codePointAt(text, last)) & NONSPACING_MARK) last = previousIndex(text, last);
  if (flags.of(codePointAt(text, last)) & NEUTRAL) {
    return bidiFaultAt(last, 'must end with a right-to-left letter or a digit, but has another character');
  }
  if (found & ARABIC_NUMBER && found & EUROPEAN_NUMBER) {
    const later = Math.max(flags.find(text, ARABIC_NUMBER), flags.find(text, EUROPEAN_NUMBER));
    return bidiFaultAt(later, 'must not mix Arabic and European digits, but does');
  }
  return undefined;
}
