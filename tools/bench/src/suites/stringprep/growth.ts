/** How time grows with length. */
import { saslprep } from '@x/stringprep';
import { measure } from '../../measure.js';
import { figure, type Report } from '../../report.js';

const TITLE = 'SASLprep of 200,000 characters';
const SHORT = 20_000;
const LONG = 200_000;

/** Ten times the length takes 10 times as long if time is linear, and 100 if it is quadratic. */
const MAX_GROWTH = 20;

const PAIRS = {
  ASCII: 'aB',
  'Letters with separate accents': 'e\u0301',
  'Letters with soft hyphens': 'a\u00ad',
  'One run of combining marks, out of order': '\u0301\u0316',
};

async function millisecondsFor(text: string): Promise<number> {
  const [seconds] = await measure([{ name: TITLE, run: () => saslprep(text) }], { rounds: 3 });
  return seconds * 1000;
}

export async function measureGrowth(report: Report): Promise<void> {
  if (!report.wants(TITLE)) return;
  const rows: string[][] = [];
  let worst = 0;
  for (const [name, pair] of Object.entries(PAIRS)) {
    const short = await millisecondsFor(pair.repeat(SHORT / 2));
    const long = await millisecondsFor(pair.repeat(LONG / 2));
    rows.push([name, figure(short), figure(long), `${figure(long / short)}×`]);
    worst = Math.max(worst, long / short);
  }
  const header = ['ms', `${figure(SHORT)} characters`, `${figure(LONG)} characters`, 'Growth'];
  report.table(TITLE, 'One call on a repeated pair of characters.', header, rows);
  report.target({
    work: TITLE,
    goal: `linear: under ${MAX_GROWTH}× the time of a tenth`,
    measured: `${figure(worst)}× at worst`,
    met: worst < MAX_GROWTH,
  });
}
