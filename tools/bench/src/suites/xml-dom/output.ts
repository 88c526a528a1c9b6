import { parse, print, toObject } from '@x/xml-dom';
import { ParseOption } from 'libxml2-wasm';
import { contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { casesOf, OURS } from './parsing.js';
import { countInObject, fastXmlParser, libxmlParse } from './peers.js';
import type { Sample } from './samples.js';

/** What a printed document says, apart from its layout and its spelling. */
function content(xml: string): string {
  const { root } = parse(xml);
  const elements = [root, ...root.query().descendant()];
  const tags = elements.map(({ name, attributes }) => [
    name,
    ...Array.from(attributes, (it) => it.name + it.value).sort(),
  ]);
  return (tags.join() + root.text).replace(/\s/g, '');
}

function* printingCases(samples: Sample[]): Generator<Case> {
  for (const { name, bytes, megabytes } of samples) {
    const document = parse(bytes);
    // libxml2 indents only if the old layout was dropped while parsing.
    const theirs = libxmlParse(bytes, ParseOption.XML_PARSE_NOBLANKS);
    const contenders = [
      contender({ name: OURS, run: () => flat(print(document, { indent: 2 })), digest: content }),
      contender({
        name: 'libxml2-wasm',
        run: () => flat(theirs.toString({ format: true })),
        digest: content,
      }),
    ];
    yield { name, amount: megabytes, contenders };
    theirs.dispose();
  }
}

/** Makes the engine join a string that is still in pieces, so that no work is left undone. */
function flat(text: string): string {
  text.charCodeAt(text.length >> 1);
  return text;
}

export async function benchOutput(report: Report, samples: Sample[]): Promise<void> {
  await report.compare({
    title: 'Pretty-print XML',
    method:
      'A parsed document to an indented string. Both results must parse to the same names, attributes and text.',
    unit: 'MB/s',
    cases: printingCases(samples),
    targets: { 'libxml2-wasm': 1.5 },
  });
  await report.compare({
    title: 'XML to plain objects',
    method:
      '`parse()` and `toObject()`. fast-xml-parser keeps attributes and converts no numbers. The counts of elements must agree.',
    unit: 'MB/s',
    cases: casesOf(samples, (sample) => [
      contender({ name: OURS, run: () => toObject(parse(sample.bytes)), digest: countInObject }),
      fastXmlParser(sample),
    ]),
    targets: { 'fast-xml-parser': 5 },
  });
}
