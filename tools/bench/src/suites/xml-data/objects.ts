import { fromObject, toObject } from '@x/xml-dom';
import { XMLBuilder, XMLParser } from 'fast-xml-parser';
import { contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { countInObject } from '../xml-dom/peers.js';
import type { Sample } from '../xml-dom/samples.js';

export const OURS = '@x/xml-dom';
/** Fewer turns where no result is close to a target: one run of fast-xml-parser can take a third of a second. */
const SCHEDULE = { rounds: 3 };

const decoder = new TextDecoder();

/** fast-xml-parser at its fastest settings that still give text as it is written. */
export function fastXmlReader(readsAttributes: boolean): (bytes: Uint8Array) => unknown {
  const parser = new XMLParser({ ignoreAttributes: !readsAttributes, parseTagValue: false, jPath: false });
  return (bytes): unknown => parser.parse(decoder.decode(bytes));
}

function* readingCases(samples: Sample[], compact: boolean): Generator<Case> {
  const readTheirs = fastXmlReader(true);
  for (const { name, bytes, megabytes } of samples) {
    const json = Buffer.from(JSON.stringify(toObject(bytes, { compact })));
    const digest = countInObject;
    const contenders = [
      contender({ name: OURS, run: () => toObject(bytes, { compact }), digest }),
      contender({ name: 'JSON.parse', run: (): unknown => JSON.parse(decoder.decode(json)), digest }),
      contender({ name: 'fast-xml-parser', run: () => readTheirs(bytes), digest }),
    ];
    yield { name, amount: megabytes, contenders };
  }
}

export async function benchToObject(report: Report, samples: Sample[]): Promise<void> {
  await report.compare({
    title: 'XML to plain objects',
    method:
      '`toObject(bytes)`. `JSON.parse` decodes and parses the same result as JSON; its figure is in megabytes of the XML. ' +
      'fast-xml-parser decodes the bytes, keeps attributes and converts no numbers. The counts of elements must agree.',
    unit: 'MB/s',
    cases: readingCases(samples, false),
    targets: { 'JSON.parse': 1.3, 'fast-xml-parser': 10 },
    headline: 'fast-xml-parser',
  });
  await report.compare({
    ...SCHEDULE,
    title: 'XML to compact objects',
    method: 'The same with `compact: true`, which makes fewer objects and a shorter JSON text.',
    unit: 'MB/s',
    cases: readingCases(samples, true),
  });
}

/** The text as a file holds it, so that no string is left in pieces. */
function written(xml: string): Uint8Array {
  return Buffer.from(xml);
}

function* buildingCases(samples: Sample[]): Generator<Case> {
  const builder = new XMLBuilder({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    suppressBooleanAttributes: false,
  });
  const digest = (xml: Uint8Array): number => countInObject(toObject(xml));
  for (const { name, bytes, megabytes } of samples) {
    // XMLBuilder does not know `#order`.
    const json = JSON.stringify(toObject(bytes, { compact: true }), (key, value: unknown) =>
      key === '#order' ? undefined : value,
    );
    // It was an object before.
    const object = JSON.parse(json) as object;
    const contenders = [
      contender({ name: OURS, run: () => written(fromObject(object).toString()), digest }),
      contender({ name: 'XMLBuilder', run: () => written(builder.build(object)), digest }),
    ];
    yield { name, amount: megabytes, contenders };
  }
}

export async function benchFromObject(report: Report, samples: Sample[]): Promise<void> {
  await report.compare({
    ...SCHEDULE,
    title: 'Plain objects to XML',
    method:
      "`fromObject(value).toString()` and fast-xml-parser's `XMLBuilder` write the same compact object, and the text is " +
      'encoded as UTF-8. Both results must parse to the same number of elements.',
    unit: 'MB/s',
    cases: buildingCases(samples),
    targets: { XMLBuilder: 1 },
  });
}
