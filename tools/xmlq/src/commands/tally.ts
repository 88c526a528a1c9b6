import { contextReader } from '../query/contexts.js';
import { Expression } from '../query/expression.js';
import { textOf } from '../query/match.js';
import type { Handler, TallyRequest } from './request.js';

/** How often each value occurs. */
export type Counts = Map<string, number>;

/** A file is counted apart and added once it has been read to its end, so a bad one adds nothing. */
export function tallyHandler(request: TallyRequest, addCounts: (counts: Counts) => void): Handler {
  const expression = new Expression(request.query, request.each !== undefined);
  const contextsOf = contextReader(request, request.query.options.namespaces);
  return (input) => {
    const counts: Counts = new Map();
    const found = expression.search(contextsOf(input), (match) => addCount(counts, textOf(match), 1));
    addCounts(counts);
    return found;
  };
}

export function addCount(counts: Counts, value: string, count: number): void {
  const known = counts.get(value);
  // A new value is copied: as a slice of a longer string, it would keep all of that in memory.
  if (known === undefined) counts.set(Buffer.from(value).toString(), count);
  else counts.set(value, known + count);
}
