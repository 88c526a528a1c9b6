/** The speed of a call. */
import { saslprep as peerSaslprep } from '@mongodb-js/saslprep';
import { saslprep } from '@x/stringprep';
import type { Case, Report } from '../../report.js';
import { OURS, PEER } from './names.js';
import { ASCII, CJK, FULLWIDTH, HEBREW, LATIN, passwords } from './passwords.js';

const UNIT = 'million strings/s';
const METHOD = '2,000 seeded strings of 8 to 24 characters, default options; all results are checked equal.';

function race(name: string, texts: string[]): Case {
  return {
    name,
    amount: texts.length / 1e6,
    contenders: [
      { name: OURS, run: () => texts.map((text) => saslprep(text)) },
      { name: PEER, run: () => texts.map((text) => peerSaslprep(text)) },
    ],
  };
}

export async function compareCalls(report: Report): Promise<void> {
  const scripts = [
    { script: 'ASCII', contents: 'Printable ASCII', alphabet: ASCII, goal: 10 },
    { script: 'Latin', contents: 'Letters, half of them accented', alphabet: LATIN, goal: 4 },
    { script: 'CJK', contents: 'Ideographs, kana and Hangul', alphabet: CJK, goal: 3 },
  ];
  for (const { script, contents, alphabet, goal } of scripts) {
    await report.compare({
      title: `SASLprep of ${script} passwords`,
      method: `${METHOD} They are already in normal form, as typed text usually is.`,
      unit: UNIT,
      cases: [race(contents, passwords(alphabet))],
      targets: { [PEER]: goal },
      headline: script === 'ASCII' ? PEER : undefined,
    });
  }

  const decomposed = passwords(LATIN).map((text) => text.normalize('NFD'));
  await report.compare({
    title: 'SASLprep of passwords that need normalising or the bidi check',
    method: METHOD,
    unit: UNIT,
    cases: [
      race('Latin with separate accents', decomposed),
      race('Kana with fullwidth letters and spaces', passwords(FULLWIDTH)),
      race('Hebrew', passwords(HEBREW)),
    ],
  });
}
