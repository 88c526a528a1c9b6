import fc from 'fast-check';
import { xmlDocuments } from './documents.js';

const FRAGMENTS = [
  ...Array.from('<>&;"\'/=:![]-?%# \r\0\x01ax1(|'),
  '--',
  ']]>',
  '</a>',
  '<a>',
  '&m;',
  '&u;',
  '&#0;',
  'xmlns:',
  '\ufffe',
];
const insertion = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.constantFrom('', '', '', '', '', '', ...FRAGMENTS).map((text) => Buffer.from(text)),
  },
  { weight: 1, arbitrary: fc.uint8Array({ minLength: 1, maxLength: 2 }) },
);
const injury = fc.tuple(fc.noBias(fc.nat(9999)), fc.constantFrom(0, 0, 1, 1, 1, 2, 5, 20, 9999), insertion);

/** Documents with a few bytes removed, added or replaced. */
export const damagedDocuments = fc
  .tuple(xmlDocuments, fc.array(injury, { minLength: 1, maxLength: 2 }))
  .map(([xml, injuries]) =>
    injuries.reduce((bytes, [place, removed, added]) => {
      const at = Math.floor((place / 10_000) * bytes.length);
      return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
    }, Buffer.from(xml)),
  );
