import { widthMapping } from '../tables/unicode-17.js';
import { mapCodePoints } from '../text/code-points.js';

/** The ideographic space, and the block Halfwidth and Fullwidth Forms. */
const WIDTH_VARIANT = /[\u3000\uff00-\uffef]/;

/** Replaces fullwidth and halfwidth characters by their decomposition mappings. */
export function mapWidth(text: string): string {
  return WIDTH_VARIANT.test(text) ? mapCodePoints(text, widthMapping) : text;
}
