/** Sorts, folds and prints the counts of all files. */
import type { ByteBuffer } from '@x/buffer';
import { ColumnWriter } from '@x/io-reader-writer';
import { printable } from '../report/printable.js';
import type { TallyRequest } from './request.js';

type Row = [value: string, count: number];

export async function printTally(
  output: ByteBuffer,
  counts: Iterable<Row>,
  { fold, json }: Pick<TallyRequest, 'fold' | 'json'>,
): Promise<void> {
  const exact = ranked(counts);
  const rows = fold ? ranked(await folded(exact)) : exact;
  if (json) {
    for (const [value, count] of rows) output.append(`${JSON.stringify({ count, value })}\n`);
  } else if (rows.length > 0) {
    const table = new ColumnWriter(output, {
      columns: [{ width: String(rows[0][1]).length, align: 'right' }],
    });
    for (const [value, count] of rows) {
      // With its backslashes doubled, no value can pass for the escaped form of another.
      table
        .print(count)
        .print(printable(value.replaceAll('\\', '\\\\')))
        .newline();
    }
  }
}

/** Ties go by value, so the order depends neither on the locale nor on which thread came first. */
function ranked(counts: Iterable<Row>): Row[] {
  return [...counts].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1));
}

/** Each group takes the spelling that comes first in `rows`. */
async function folded(rows: Row[]): Promise<Iterable<Row>> {
  const { foldCaseAndWidth } = await import('@x/stringprep/precis');
  const groups = new Map<string, Row>();
  for (const [value, count] of rows) {
    const key = foldCaseAndWidth(value);
    const group = groups.get(key);
    if (group) group[1] += count;
    else groups.set(key, [value, count]);
  }
  return groups.values();
}
