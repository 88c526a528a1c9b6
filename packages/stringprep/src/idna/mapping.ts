/** The first two steps of UTS #46, section 4: map and normalise. */
import { idnaFolded, idnaReplacements, idnaValid, marks } from '../tables/idna.js';
import type { MappingTable } from '../tables/table.js';
import { arabicNumbers, caseFolding, conjoiningJamo, rightToLeft } from '../tables/unicode-17.js';
import { mapCodePoints } from '../text/code-points.js';
import { FlagCache } from '../text/flag-cache.js';
import { normalize } from '../text/normalize.js';

export const MAPPED = 1;
/** Not allowed in a label that has been mapped. */
export const INVALID = 2;
/** NFC may move it, or join it to what precedes it. */
export const COMBINES = 4;
export const OUTSIDE_STD3 = 8;
export const JOINER = 16;
export const NON_ASCII = 32;
/** Bidi class R, AL or AN, any of which puts the whole name under the Bidi Rule. */
export const RIGHT_TO_LEFT = 64;

const FIRST_NON_ASCII = 0x80;
const REPLACEMENT_CHARACTER = '\ufffd';
const ZERO_WIDTH_NON_JOINER = 0x200c;
const ZERO_WIDTH_JOINER = 0x200d;
/** Apart from marks and Hangul jamo, only these two vowel signs combine with what precedes them. */
const KIRAT_RAI_VOWELS = [0x1_6d67, 0x1_6d68];

let cache: FlagCache | undefined;
const replacements = new Map<number, string>();

export function idnaFlags(): FlagCache {
  return (cache ??= new FlagCache(classify));
}

function replacementOf(codePoint: number): string | undefined {
  if (!idnaFolded.has(codePoint)) return idnaReplacements.get(codePoint);
  const character = String.fromCodePoint(codePoint);
  const normal = character.normalize('NFKC');
  return mapCodePoints(normal, caseFolding).normalize('NFKC');
}

function classify(codePoint: number): number {
  const script = codePoint < FIRST_NON_ASCII ? 0 : NON_ASCII;
  if (!idnaValid.has(codePoint)) {
    const replacement = replacementOf(codePoint);
    if (replacement === undefined) return script | INVALID;
    replacements.set(codePoint, replacement);
    return script | INVALID | MAPPED;
  }
  if (script !== NON_ASCII) return /[-.\da-z]/.test(String.fromCharCode(codePoint)) ? 0 : OUTSIDE_STD3;

  let flags = NON_ASCII;
  if (marks.has(codePoint) || conjoiningJamo.has(codePoint) || KIRAT_RAI_VOWELS.includes(codePoint))
    flags |= COMBINES;
  if (codePoint === ZERO_WIDTH_NON_JOINER || codePoint === ZERO_WIDTH_JOINER) flags |= JOINER;
  if (rightToLeft.has(codePoint) || arabicNumbers.has(codePoint)) flags |= RIGHT_TO_LEFT;
  return flags;
}

const mapping: MappingTable = {
  get: (codePoint) => (idnaFlags().of(codePoint) & MAPPED ? replacements.get(codePoint) : undefined),
};

/** A disallowed character stays, and is found when its label is checked. */
export function mapDomain(domain: string): string {
  const flags = idnaFlags();
  let found = flags.union(domain);
  // Removing an ignored character between two lone surrogates would make a pair of them.
  if (found & INVALID && found & NON_ASCII) domain = domain.replace(/\p{Cs}/gu, REPLACEMENT_CHARACTER);
  if (found & MAPPED) {
    domain = mapCodePoints(domain, mapping);
    found = flags.union(domain);
  }
  return found & COMBINES ? normalize(domain, 'NFC') : domain;
}
