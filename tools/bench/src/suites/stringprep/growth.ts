/** How time grows with length. */
import { saslprep } from '@x/stringprep';
import { punycode } from '@x/stringprep/idna';
import { measure } from '../../measure.js';
import { figure, type Report } from '../../report.js';

const SHORT = 20_000;
const LONG = 200_000;

/** Ten times the length takes 10 times as long if time is linear, and 100 if it is quadratic. */
const MAX_GROWTH = 20;

interface Growth {
  title: string;
  method: string;
  call: (text: string) => string;
  /** By row, what makes a text of a given length. */
  texts: Record<string, (length: number) => string>;
}

const repeating = (pair: string) => (length: number) => pair.repeat(length / 2);

/** The steps that RFC 3492 gives take quadratic time on this. */
function scatteredIdeographs(length: number): string {
  const kinds = length / 10;
  return Array.from({ length }, (_, at) => String.fromCharCode(0x4e00 + ((at * 7919) % kinds))).join('');
}

const TABLES: Growth[] = [
  {
    title: 'SASLprep of 200,000 characters',
    method: 'One call on a repeated pair of characters.',
    call: saslprep,
    texts: {
      ASCII: repeating('aB'),
      'Letters with separate accents': repeating('e\u0301'),
      'Letters with soft hyphens': repeating('a\u00ad'),
      'One run of combining marks, out of order': repeating('\u0301\u0316'),
    },
  },
  {
    title: 'Punycode of 200,000 characters',
    method: 'One label is encoded and decoded.',
    call: (text) => punycode.decode(punycode.encode(text)),
    texts: { 'Ideographs in scattered order, each ten times': scatteredIdeographs },
  },
];

async function measureTable(report: Report, { title, method, call, texts }: Growth): Promise<void> {
  const millisecondsFor = async (text: string): Promise<number> => {
    const [seconds] = await measure([{ name: title, run: () => call(text) }], { rounds: 3 });
    return seconds * 1000;
  };
  const rows: string[][] = [];
  let worst = 0;
  for (const [name, textOf] of Object.entries(texts)) {
    const short = await millisecondsFor(textOf(SHORT));
    const long = await millisecondsFor(textOf(LONG));
    rows.push([name, figure(short), figure(long), `${figure(long / short)}×`]);
    worst = Math.max(worst, long / short);
  }
  const header = ['ms', `${figure(SHORT)} characters`, `${figure(LONG)} characters`, 'Growth'];
  report.table(title, method, header, rows);
  report.target({
    work: title,
    goal: `linear: under ${MAX_GROWTH}× the time of a tenth`,
    measured: `${figure(worst)}× at worst`,
    met: worst < MAX_GROWTH,
  });
}

export async function measureGrowth(report: Report): Promise<void> {
  for (const table of TABLES) if (report.wants(table.title)) await measureTable(report, table);
}
