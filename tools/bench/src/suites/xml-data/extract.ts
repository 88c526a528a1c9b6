import { extract, type Field, integer, list, number, record, string } from '@x/xml-dom/extract';
import { contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { generated, type Sample } from '../xml-dom/samples.js';
import { fastXmlReader, OURS } from './objects.js';

/** Three fields of each record in one document. */
interface Job {
  /** The names that lead from the document to a record. */
  records: string;
  /** The path of each field within a record, and its type. */
  fields: Record<string, 'string' | 'number' | 'integer'>;
}

const CATALOGUE: Job = {
  records: 'catalogue/item',
  fields: { '@id': 'string', title: 'string', price: 'number' },
};

/** By file of the corpus. */
const JOBS: Record<string, Job | undefined> = {
  'gl.xml': {
    records: 'registry/enums/enum',
    fields: { '@name': 'string', '@value': 'string', '@group': 'string' },
  },
  'icons.svg': {
    records: 'svg/symbol',
    fields: { '@id': 'string', '@viewBox': 'string', 'path/@d': 'string' },
  },
  'phone-metadata.xml': {
    records: 'phoneNumberMetadata/territories/territory',
    fields: { '@id': 'string', '@countryCode': 'integer', 'mobile/exampleNumber': 'string' },
  },
  'rp2040-svd.xml': {
    records: 'device/peripherals/peripheral/registers/register',
    fields: { name: 'string', addressOffset: 'string', resetValue: 'string' },
  },
  'soap.xml': {
    records: 's:Envelope/s:Body/ns2:ListEntry',
    fields: { iint: 'integer', ddouble: 'number', cchar: 'string' },
  },
};

function described({ records, fields }: Job): Field<object[]> {
  const types = { string, number, integer };
  const entries = Object.entries(fields).map(([path, type]) => [path, types[type](path).optional()] as const);
  return list(records, record(Object.fromEntries(entries)));
}

/** What fast-xml-parser's user writes by hand: a walk through objects that may or may not be in arrays. */
function picker({ records, fields }: Job): (document: unknown) => object[] {
  const keysOf = (path: string): string[] => path.replace('@', '@_').split('/');
  // Any value that is not undefined can be asked for a key.
  const at = (value: unknown, key: string): unknown => (value as Record<string, unknown> | undefined)?.[key];
  const first = (value: unknown): unknown => (Array.isArray(value) ? value[0] : value);
  const picks = Object.entries(fields).map(([path, type]) => ({ path, type, keys: keysOf(path) }));
  const pick = (item: unknown): object => {
    const result: Record<string, unknown> = {};
    for (const { path, type, keys } of picks) {
      const found = keys.reduce((value, key) => first(at(value, key)), item);
      const text = at(found, '#text') ?? found;
      result[path] = type === 'string' || text === undefined ? text : Number(text);
    }
    return result;
  };
  return (document) =>
    keysOf(records)
      .reduce((values, key) => values.flatMap((value) => at(value, key) ?? []), [document])
      .map(pick);
}

function caseOf({ name, bytes, megabytes }: Sample, job: Job): Case {
  const field = described(job);
  const pick = picker(job);
  const readTheirs = fastXmlReader(Object.keys(job.fields).some((path) => path.includes('@')));
  const contenders = [
    contender({ name: OURS, run: () => extract(bytes, field) }),
    contender({ name: 'fast-xml-parser', run: () => pick(readTheirs(bytes)) }),
  ];
  return { name, amount: megabytes, contenders };
}

function* cases(samples: Sample[]): Generator<Case> {
  yield caseOf(generated(5000), CATALOGUE);
  for (const sample of samples) {
    const job = JOBS[sample.name];
    if (job) yield caseOf(sample, job);
  }
}

export async function benchExtract(report: Report, samples: Sample[]): Promise<void> {
  await report.compare({
    title: 'Extract three fields from each record',
    method:
      '`extract(bytes, fields)`, against decoding, parsing with fast-xml-parser and picking the fields from its result. ' +
      'It skips attributes where no field needs one. The results must be equal.',
    unit: 'MB/s',
    cases: cases(samples),
    targets: { 'fast-xml-parser': 20 },
  });
}
