import ours from '@x/xml2js';
import theirs from 'xml2js';
import { contender } from '../../measure.js';
import type { Case, Suite } from '../../report.js';
import { loadSamples, type Sample } from '../xml-dom/samples.js';

type Module = Pick<typeof theirs, 'parseString'>;

const OURS = '@x/xml2js';
const PEER = 'xml2js';
const SCHEDULE = { rounds: 3, turnSeconds: 0.1 };

function parsed(module: Module, text: string, options: theirs.ParserOptions = {}): unknown {
  let parsedResult: unknown;
  module.parseString(text, options, (error, result) => {
    if (error) throw error;
    parsedResult = result;
  });
  return parsedResult;
}

function* parsingCases(samples: Sample[], options?: theirs.ParserOptions): Generator<Case> {
  const digest = (result: unknown): string => JSON.stringify(result);
  for (const { name, text, megabytes } of samples) {
    const contenders = [
      contender({ name: OURS, run: () => parsed(ours, text, options), digest }),
      contender({ name: PEER, run: () => parsed(theirs, text, options), digest }),
    ];
    yield { name, amount: megabytes, contenders };
  }
}

function* buildingCases(samples: Sample[]): Generator<Case> {
  for (const { name, text, megabytes } of samples) {
    const object = parsed(ours, text);
    const contenders = [
      contender({ name: OURS, run: () => Buffer.from(new ours.Builder().buildObject(object)) }),
      contender({ name: PEER, run: () => Buffer.from(new theirs.Builder().buildObject(object)) }),
    ];
    yield { name, amount: megabytes, contenders };
  }
}

export const suite: Suite = async (report, files) => {
  const { large, small } = loadSamples(files);
  await report.compare({
    ...SCHEDULE,
    title: 'xml2js: parsing',
    method:
      '`parseString` of a string, with the default options. xml2js 0.6.2 runs on sax 1.8; sax 2 is faster, but gives other results. ' +
      'The results must be the same as JSON.',
    unit: 'MB/s',
    cases: parsingCases(large),
    targets: { [PEER]: 5 },
    headline: PEER,
  });
  await report.compare({
    ...SCHEDULE,
    title: 'xml2js: parsing small documents',
    method: 'The same for documents of up to 16 KiB.',
    unit: 'MB/s',
    cases: parsingCases(small),
    targets: { [PEER]: 5 },
  });
  await report.compare({
    ...SCHEDULE,
    title: 'xml2js: parsing with strict: false',
    method: 'The same with `strict: false`, which does not use the SIMD scanner.',
    unit: 'MB/s',
    cases: parsingCases(large.slice(0, 2), { strict: false }),
  });
  await report.compare({
    ...SCHEDULE,
    title: 'xml2js: building',
    method:
      '`buildObject` of the parsed document, with the default options, encoded as UTF-8 so that no string is left in ' +
      'pieces. The bytes must be the same. The figure is in megabytes of the original file.',
    unit: 'MB/s',
    cases: buildingCases(large),
    targets: { [PEER]: 3 },
  });
};
