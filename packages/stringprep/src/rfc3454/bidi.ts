/** The requirements for bidirectional text: RFC 3454, section 6. */
import { tableC8, tableD1, tableD2 } from '../tables/rfc3454.js';
import type { CodePointTable } from '../tables/table.js';
import { icuLeftToRight, icuRightToLeft } from '../tables/unicode-15.js';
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

function createBidiCheck(rightToLeft: CodePointTable, leftToRight: CodePointTable): BidiCheck {
  const classify = (codePoint: number): number => {
    // The section's first requirement.
    if (tableC8.has(codePoint)) return PROHIBITED;
    if (rightToLeft.has(codePoint)) return RIGHT_TO_LEFT;
    return leftToRight.has(codePoint) ? LEFT_TO_RIGHT : 0;
  };
  return { classify, findFault };
}

export const bidiCheck = /* @__PURE__ */ createBidiCheck(tableD1, tableD2);

/** ICU takes directions from its own Unicode version, where the RFC has tables D.1 and D.2. */
export const icuBidiCheck = /* @__PURE__ */ createBidiCheck(icuRightToLeft, icuLeftToRight);
