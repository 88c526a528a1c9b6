/** The Bidi Rule: RFC 5893, section 2. */
import {
  arabicNumbers,
  europeanNumbers,
  neutrals,
  nonspacingMarks,
  rightToLeft,
} from '../tables/unicode-17.js';
import { codePointAt, previousIndex } from '../text/code-points.js';
import { bidiFaultAt, type Fault, type RuleFault } from '../text/fault.js';
import { FlagCache } from '../text/flag-cache.js';

const RIGHT_TO_LEFT = 1;
const ARABIC_NUMBER = 2;
const EUROPEAN_NUMBER = 4;
const NONSPACING_MARK = 8;
const NEUTRAL = 16;
const LEFT_TO_RIGHT = 32;
/** White space or a separator, which neither direction allows. */
const SEPARATOR = 64;
const SPACE = 0x20;

let cache: FlagCache | undefined;

function classify(codePoint: number): number {
  if (rightToLeft.has(codePoint)) return RIGHT_TO_LEFT;
  if (arabicNumbers.has(codePoint)) return ARABIC_NUMBER;
  if (europeanNumbers.has(codePoint)) return EUROPEAN_NUMBER;
  if (nonspacingMarks.has(codePoint)) return NONSPACING_MARK;
  if (neutrals.has(codePoint)) return NEUTRAL;
  // Beyond ASCII, the characters of the remaining classes are refused before this rule is applied.
  return codePoint <= SPACE ? SEPARATOR : LEFT_TO_RIGHT;
}

function broken(rule: string, index: number, reason: string): RuleFault {
  return { rule, code: 'bidi', reason, index };
}

function lastBeforeMarks(text: string, flags: FlagCache): number {
  let last = previousIndex(text, text.length);
  while (flags.of(codePointAt(text, last)) & NONSPACING_MARK) last = previousIndex(text, last);
  return last;
}

/** Conditions 2 to 4, for text that starts with a right-to-left letter. */
function findRightToLeftFault(text: string, flags: FlagCache, found: number): RuleFault | undefined {
  if (found & (LEFT_TO_RIGHT | SEPARATOR)) {
    const index = flags.find(text, LEFT_TO_RIGHT | SEPARATOR);
    return broken('B2', index, 'must not hold a left-to-right character, but has one');
  }
  const last = lastBeforeMarks(text, flags);
  if (flags.of(codePointAt(text, last)) & NEUTRAL) {
    return broken('B3', last, 'must end with a right-to-left letter or a digit, but has another character');
  }
  if (!(found & ARABIC_NUMBER && found & EUROPEAN_NUMBER)) return undefined;
  const later = Math.max(flags.find(text, ARABIC_NUMBER), flags.find(text, EUROPEAN_NUMBER));
  return broken('B4', later, 'must not mix Arabic and European digits, but does');
}

/** Conditions 5 and 6, for text that starts with a left-to-right letter. */
function findLeftToRightFault(text: string, flags: FlagCache, found: number): RuleFault | undefined {
  const foreign = RIGHT_TO_LEFT | ARABIC_NUMBER | SEPARATOR;
  if (found & foreign) {
    const reason = 'must not hold a right-to-left character or a space, but has one';
    return broken('B5', flags.find(text, foreign), reason);
  }
  const last = lastBeforeMarks(text, flags);
  if (!(flags.of(codePointAt(text, last)) & NEUTRAL)) return undefined;
  return broken(
    'B6',
    last,
    'must end with a letter or a digit in a right-to-left name, but has another character',
  );
}

/** For each label, unless it is empty, of a domain name that has a right-to-left character. */
export function findLabelBidiFault(label: string): RuleFault | undefined {
  const flags = (cache ??= new FlagCache(classify));
  const first = flags.of(codePointAt(label, 0));
  if (first & RIGHT_TO_LEFT) return findRightToLeftFault(label, flags, flags.union(label));
  if (first & LEFT_TO_RIGHT) return findLeftToRightFault(label, flags, flags.union(label));
  return broken('B1', 0, 'must start with a letter in a right-to-left name, but has another character');
}

/**
 * For PRECIS. RFC 8265 applies the rule only to text with a right-to-left character. Such text can never meet the
 * conditions for a left-to-right label (5 and 6), which leaves 1 to 4.
 */
export function findBidiFault(text: string): Fault | undefined {
  const flags = (cache ??= new FlagCache(classify));
  const found = flags.union(text);
  if (!(found & (RIGHT_TO_LEFT | ARABIC_NUMBER))) return undefined;
  if (!(flags.of(codePointAt(text, 0)) & RIGHT_TO_LEFT)) {
    return bidiFaultAt(0, 'must start with a right-to-left letter, but has another character');
  }
  const fault = findRightToLeftFault(text, flags, found);
  return fault && bidiFaultAt(fault.index, fault.reason);
}
