import { contextReader } from '../query/contexts.js';
import { Expression } from '../query/expression.js';
import { textOf } from '../query/match.js';
import type { Handler, TallyRequest } from './request.js';

/** How often each value occurs. */
export type Counts = Map<string, number>;

/** A file is counted apart and added once it has been read to its end, so a bad one adds nothing. */
export function tallyHandler(request: TallyRequest, addCounts: (counts: Counts) => void): Handler {
  const expression = new Expression(request.query);
  const contextsOf = contextReader(request);
  return (input) => {
    const counts: Counts = new Map();
    for (const context of contextsOf(input)) {
      for (const match of expression.matches(context)) addCount(counts, textOf(match), 1);
    }
    addCounts(counts);
    return counts.size > 0;
  };
}

export function addCount(counts: Counts, value: string, count: number): void {
  const known = counts.get(value);
  // A new value is copied: as a slice of a longer string, it would keep all of that in memory.
  if (known === undefined) counts.set(Buffer.from(value).toString(), count);
  else counts.set(value, known + count);
}
