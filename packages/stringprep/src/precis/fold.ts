import { caseFolding } from '../tables/unicode-17.js';
import { mapCodePoints, requireString } from '../text/code-points.js';
import { normalize } from '../text/normalize.js';
import { mapWidth } from './width.js';

const NON_ASCII = /[\u0080-\uffff]/;

/**
 * A key that is equal for strings that differ only in case, in width, or in how accents are encoded: `Straße`
 * and `ＳＴＲＡＳＳＥ`, but not `x²` and `x2`. Unlike a profile it accepts every string, so it suits grouping and
 * searching, not identifiers.
 */
export function foldCaseAndWidth(text: string): string {
  requireString(text);
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  // Decomposed first, as in Unicode's canonical caseless match: U+0345 is a mark that folds to a letter.
  return normalize(mapCodePoints(normalize(mapWidth(text), 'NFD'), caseFolding), 'NFC');
}
