/**
 * NFKC as of Unicode 3.2, on top of the engine's. Unicode keeps the normalisation of assigned characters
 * stable, so the two differ only on characters added since, and on five ideographs that were corrected.
 */
import { tableA1 } from '../tables/rfc3454.js';
import { combiningMarks } from '../tables/unicode-3.2.js';
import { codePointAt, isSurrogate, unitCount } from '../text/code-points.js';
import { FlagCache } from '../text/flag-cache.js';
import { normalize } from '../text/normalize.js';
import { composeAccents } from './accents.js';

export interface Normalizer {
  /** False if a text made only of such code points is already normal. */
  mayChange(codePoint: number): boolean;
  apply(text: string): string;
}

/** What these ideographs decomposed to before Corrigendum 4. */
const UNCORRECTED: Partial<Record<number, string>> = {
  0x2f868: '\u{2136a}',
  0x2f874: '\u5f33',
  0x2f91f: '\u43ab',
  0x2f95f: '\u7aae',
  0x2f9bf: '\u4d57',
};

const FIRST_JAMO_VOWEL = 0x1161;
const LAST_JAMO_FINAL = 0x11c2;

/** The engine must not see this code point. It combines with nothing, so the text can be cut at it. */
const WITHHELD = 1;
const MAY_CHANGE = 2;

let cache: FlagCache | undefined;

function classify(codePoint: number): number {
  if (tableA1.has(codePoint) || codePoint in UNCORRECTED) return WITHHELD;
  // `composeAccents` asks about code units, and half a pair tells it nothing.
  return mayChange(codePoint) || isSurrogate(codePoint) ? MAY_CHANGE : 0;
}

function mayChange(codePoint: number): boolean {
  if (tableA1.has(codePoint)) return false;
  // Only marks and these jamo combine with what precedes them.
  if (combiningMarks.has(codePoint)) return true;
  if (codePoint >= FIRST_JAMO_VOWEL && codePoint <= LAST_JAMO_FINAL) return true;
  const character = String.fromCodePoint(codePoint);
  return character.normalize('NFKC') !== character;
}

function apply(text: string): string {
  cache ??= new FlagCache(classify);
  const composed = composeAccents(text, cache, WITHHELD | MAY_CHANGE);
  if (composed !== undefined) return composed;

  let normal = '';
  for (let start = 0; ;) {
    const end = cache.find(text, WITHHELD, start);
    normal += normalize(text.slice(start, end), 'NFKC');
    if (end === text.length) return normal;
    const withheld = codePointAt(text, end);
    start = end + unitCount(withheld);
    normal += UNCORRECTED[withheld] ?? text.slice(end, start);
  }
}

export const nfkc: Normalizer = { mayChange, apply };
