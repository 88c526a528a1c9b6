/** The speed of UTS #46. */
import { domainToASCII } from 'node:url';
import { toAscii, toUnicode } from '@x/stringprep/idna';
import tr46 from 'tr46';
import type { Case, Report } from '../../report.js';
import { OURS } from './names.js';
import { CJK, HEBREW, passwords } from './passwords.js';

const UNIT = 'million names/s';
const METHOD =
  '2,000 seeded names of two or three labels, with every check on; all results are checked equal. ' +
  "Node's native function is there for scale: it makes fewer checks, and takes no options.";
const NATIVE = 'url.domainToASCII';
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const ENDINGS = ['com', 'org', 'de', 'co.uk'];

const CHECKS = { checkHyphens: true, checkBidi: true, checkJoiners: true, useSTD3ASCIIRules: true };
const CHECKS_WITH_LENGTH = { ...CHECKS, verifyDNSLength: true };

/** The first label has 4 to 12 characters of the alphabet. */
function domains(alphabet: string): string[] {
  return passwords(alphabet).map((text, at) =>
    [text.slice(0, text.length >> 1), ENDINGS[at % ENDINGS.length]].join('.'),
  );
}

function encoding(name: string, names: string[]): Case {
  return {
    name,
    amount: names.length / 1e6,
    contenders: [
      { name: OURS, run: () => names.map((domain) => toAscii(domain)) },
      { name: 'tr46', run: () => names.map((domain) => tr46.toASCII(domain, CHECKS_WITH_LENGTH)) },
      { name: NATIVE, run: () => names.map((domain) => domainToASCII(domain)) },
    ],
  };
}

function decoding(name: string, names: string[]): Case {
  // Splitting gives flat strings, as names read from a file or a socket are.
  const encoded = names
    .map((domain) => toAscii(domain))
    .join(' ')
    .split(' ');
  return {
    name,
    amount: encoded.length / 1e6,
    contenders: [
      { name: OURS, run: () => encoded.map((domain) => toUnicode(domain)) },
      { name: 'tr46', run: () => encoded.map((domain) => tr46.toUnicode(domain, CHECKS).domain) },
    ],
  };
}

function* asciiCases(): Generator<Case> {
  yield encoding('Lower case', domains(`${LETTERS}0123456789`));
  yield encoding('Mixed case', domains(`${LETTERS}ABCDEF`));
}

function* otherCases(): Generator<Case> {
  const latin = domains(`${LETTERS}äöüéçñ`).filter((domain) => /\P{ASCII}/u.test(domain));
  yield encoding('Latin with accents', latin);
  yield encoding('Cyrillic with capitals', domains('абвгдежзиклмнопрстуфхцчшыэюяАБВГ'));
  yield encoding('CJK', domains(CJK));
  yield encoding('Hebrew', domains(HEBREW));
  yield decoding('Latin, from Punycode', latin);
  yield decoding('CJK, from Punycode', domains(CJK));
}

export async function compareDomains(report: Report): Promise<void> {
  const shared = { method: METHOD, unit: UNIT };
  await report.compare({
    title: 'UTS #46 on ASCII names',
    ...shared,
    cases: asciiCases(),
    targets: { tr46: 40 },
  });
  await report.compare({
    title: 'UTS #46 on other names',
    ...shared,
    cases: otherCases(),
    targets: { tr46: 8 },
  });
}
