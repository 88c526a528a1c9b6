/** Finds the row that names the wanted columns, and with it the delimiter. */
import { type Column, looseName } from './columns.js';
import type { Dialect } from './row-table.js';
import { type Head, Sampler, type SampleRow } from './sample.js';

/** How many rows, blank ones aside, are searched. */
const MAX_SEARCHED_ROWS = 100;

export interface HeaderMatch {
  readonly dialect: Dialect;
  readonly row: SampleRow;
  /** Whether it has every column that is not optional. */
  readonly isComplete: boolean;
  readonly matchCount: number;
  /** Whether a space follows every delimiter. */
  readonly isSpaced: boolean;
}

function matchRow(sampler: Sampler, row: SampleRow, dialect: Dialect, columns: Column[]): HeaderMatch {
  const names = sampler.names();
  const present = new Set(names.map(looseName));
  const missing = columns.filter(({ name }) => !present.has(looseName(name)));
  const matchCount = columns.length - missing.length;
  const isComplete = matchCount > 0 && !row.isMisquoted && missing.every(({ optional }) => optional);
  const isSpaced = names.length > 1 && names.slice(1).every((name) => name.startsWith(' '));
  return { dialect, row, isComplete, matchCount, isSpaced };
}

function isBetter(match: HeaderMatch, best: HeaderMatch): boolean {
  if (match.isComplete !== best.isComplete) return match.isComplete;
  if (match.isComplete && match.row.end !== best.row.end) return match.row.end < best.row.end;
  if (match.matchCount !== best.matchCount) return match.matchCount > best.matchCount;
  return match.row.start === best.row.start && match.row.width > best.row.width;
}

/**
 * The first row that has the columns or, failing that, the one that comes nearest; null if there are no rows.
 * @returns undefined if more input is needed to tell.
 */
export function findHeader(
  head: Head,
  candidates: Dialect[],
  columns: Column[],
): HeaderMatch | null | undefined {
  let best: HeaderMatch | null = null;
  let needsMore = false;
  for (const dialect of candidates) {
    const sampler = new Sampler(head, dialect);
    for (let count = 0, row; count < MAX_SEARCHED_ROWS && (row = sampler.next()); count++) {
      if (best?.isComplete && row.end > best.row.end) break;
      const match = matchRow(sampler, row, dialect, columns);
      if (!best || isBetter(match, best)) best = match;
    }
    needsMore ||= sampler.needsMore;
  }
  return needsMore && !best?.isComplete ? undefined : best;
}
