/** Measures and cuts text in columns: by the caller's `displayWidth`, or else one for each code point. */
import type { Settings } from '../settings.js';
import { countCodePoints, firstCodePoints, lastCodePoints } from './code-points.js';

export function columnsOf(text: string, { displayWidth }: Settings): number {
  return displayWidth ? displayWidth(text) : countCodePoints(text);
}

/** The longest start, or end, of the text that takes no more than `columns`. */
export function cutToColumns(
  text: string,
  columns: number,
  { displayWidth }: Settings,
  keepsEnd = false,
): string {
  const take = keepsEnd ? lastCodePoints : firstCodePoints;
  if (!displayWidth) return take(text, columns);
  if (displayWidth(text) <= columns) return text;
  // Widths need not add up, as in a joined emoji, so each candidate is measured whole.
  let fitting = 0;
  for (let tooMany = countCodePoints(text); tooMany - fitting > 1;) {
    const middle = (fitting + tooMany) >> 1;
    if (displayWidth(take(text, middle)) <= columns) fitting = middle;
    else tooMany = middle;
  }
  return take(text, fitting);
}
