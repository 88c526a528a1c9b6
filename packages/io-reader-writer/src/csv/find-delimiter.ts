/** Tells the delimiter from the shape of the first rows. */
import type { Dialect } from './row-table.js';
import { type Head, Sampler, type SampleRow } from './sample.js';

const SAMPLE_ROWS = 20;

interface Fit {
  readonly dialect: Dialect;
  /** Higher is better. */
  readonly score: number;
}

function splits(row: SampleRow | undefined): boolean {
  return row !== undefined && row.width > 1 && !row.isMisquoted;
}

/** The first rows; undefined if more input is needed to see them. */
function sample(head: Head, dialect: Dialect, count: number): SampleRow[] | undefined {
  const sampler = new Sampler(head, dialect);
  const rows: SampleRow[] = [];
  for (let row; rows.length < count && (row = sampler.next());) rows.push(row);
  return sampler.needsMore ? undefined : rows;
}

/** The share of the rows that are as wide as `model`. One with a stray quote counts for less. */
function agreement(rows: SampleRow[], model: SampleRow | undefined): number {
  if (!splits(model)) return 0;
  const alike = rows.filter((row) => splits(row) && row.width === model?.width);
  return (alike.length - alike.filter((row) => row.hasStrayQuote).length / 8) / rows.length;
}

/**
 * The candidates that fit best: several if they fit equally, and the first if the file has one column.
 * @returns undefined if more input is needed to tell.
 */
export function findDelimiters(head: Head, candidates: Dialect[]): Dialect[] | undefined {
  const splitting: Dialect[] = [];
  for (const dialect of candidates) {
    const rows = sample(head, dialect, 1);
    if (!rows) return undefined;
    if (splits(rows[0])) splitting.push(dialect);
  }
  if (candidates.length === 1) return candidates;
  if (splitting.length === 1) return splitting;

  // If nothing splits the first row, it may be a title. The rows below must not pass for one column then.
  const mayHaveTitle = splitting.length === 0;
  const fits: Fit[] = [];
  for (const dialect of mayHaveTitle ? candidates : splitting) {
    const rows = sample(head, dialect, SAMPLE_ROWS);
    if (!rows) return undefined;
    fits.push({ dialect, score: agreement(rows, rows.at(mayHaveTitle ? -1 : 0)) });
  }
  const best = Math.max(...fits.map(({ score }) => score));
  if (mayHaveTitle && best <= 0.5) return [candidates[0]];
  return fits.filter(({ score }) => score === best).map(({ dialect }) => dialect);
}
