/** Reads the one property of Unicode 3.2 that stringprep needs and RFC 3454 does not list. */
import { renderModule } from './render.js';

/** @param unicodeData The text of UnicodeData-3.2.0.txt. */
export function unicode32Module(unicodeData: string): string {
  const marks = unicodeData
    .split('\n')
    .map((line) => line.split(';'))
    .filter(([, , category = '']) => category.startsWith('M'))
    .map(([hex]) => parseInt(hex, 16));
  if (marks.length === 0) throw new Error('Found no combining marks: this is not UnicodeData.txt');
  return renderModule('UnicodeData-3.2.0.txt', [
    { name: 'combiningMarks', comment: 'General categories Mn, Mc and Me in Unicode 3.2.', set: marks },
  ]);
}
