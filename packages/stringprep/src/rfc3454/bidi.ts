/** The requirements for bidirectional text: RFC 3454, section 6. */
import { tableC8, tableD1, tableD2 } from '../tables/rfc3454.js';
import { codePointAt, previousIndex } from '../text/code-points.js';
import { bidiFaultAt, type Fault } from '../text/fault.js';
import type { FlagCache } from '../text/flag-cache.js';
import { LEFT_TO_RIGHT, PROHIBITED, RIGHT_TO_LEFT } from './flags.js';

export interface BidiCheck {
  classify(codePoint: number): number;
  /** For a text that holds a right-to-left character. */
  findFault(text: string, flags: FlagCache): Fault | undefined;
}

function findFault(text: string, flags: FlagCache): Fault | undefined {
  const mixed = flags.find(text, LEFT_TO_RIGHT);
  if (mixed < text.length) return bidiFaultAt(mixed, 'must not hold a left-to-right character, but has one');
  for (const edge of [0, previousIndex(text, text.length)]) {
    if (!(flags.of(codePointAt(text, edge)) & RIGHT_TO_LEFT)) {
      return bidiFaultAt(edge, 'must start and end with a right-to-left character, but has another');
    }
  }
  return undefined;
}

function classify(codePoint: number): number {
  // The section's first requirement.
  if (tableC8.has(codePoint)) return PROHIBITED;
  if (tableD1.has(codePoint)) return RIGHT_TO_LEFT;
  return tableD2.has(codePoint) ? LEFT_TO_RIGHT : 0;
}

export const bidiCheck: BidiCheck = { classify, findFault };
