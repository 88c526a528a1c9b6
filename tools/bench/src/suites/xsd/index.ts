import { readFileSync } from 'node:fs';
import { compileSchema, type Schema } from '@x/xml-dom/xsd';
import { folderLoader } from '@x/xml-dom/xsd/node';
import { ParseOption, XmlDocument as LibxmlDocument, XsdValidator } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';
import { type Contender, contender, race, runnerOf } from '../../measure.js';
import { type Case, figure, type Report, type Suite } from '../../report.js';
import { withScratchFolder } from '../../scratch.js';
import { catalogue, realSamples, type Sample } from './samples.js';

const OURS = '@x/xml-dom/xsd';
const PEER = 'libxml2-wasm';
const GROWTH = 'Validating ten times as much';
/** Larger tables miss the processor's caches more often, so linear work takes somewhat more than ten times as long. */
const MOST_GROWTH = 12;
const LIBXML_OPTIONS = { option: ParseOption.XML_PARSE_COMPACT };

function compile(location: string, scratch: string): Schema {
  return compileSchema(readFileSync(location), { location, load: folderLoader(scratch) });
}

/** The validator points into the document, which must outlive it. */
function compileWithLibxml(url: string): { validator: XsdValidator; source: LibxmlDocument } {
  const source = LibxmlDocument.fromBuffer(readFileSync(url), { ...LIBXML_OPTIONS, url });
  return { validator: XsdValidator.fromDoc(source), source };
}

/** Throws for an invalid document. */
function validateWithLibxml(validator: XsdValidator, bytes: Uint8Array): [] {
  const document = LibxmlDocument.fromBuffer(bytes, LIBXML_OPTIONS);
  validator.validate(document);
  document.dispose();
  return [];
}

function validating({ schema: location, bytes }: Sample, scratch: string, isStream = false): Contender {
  let schema: Schema;
  return {
    name: isStream ? 'ours, as a stream' : OURS,
    prepare: () => (schema = compile(location, scratch)),
    run: () => schema.validate(isStream ? [bytes] : bytes),
  };
}

function validation(sample: Sample, scratch: string): Case {
  let compiled: ReturnType<typeof compileWithLibxml>;
  const peer = {
    name: PEER,
    prepare: () => (compiled = compileWithLibxml(sample.schema)),
    run: () => validateWithLibxml(compiled.validator, sample.bytes),
  };
  const contenders = [validating(sample, scratch), validating(sample, scratch, true), peer];
  return { name: sample.name, amount: sample.bytes.length / 1e6, contenders };
}

function compilation({ name, schema, bytes }: Sample, scratch: string): Case {
  const contenders = [
    contender({
      name: OURS,
      run: () => compile(schema, scratch),
      digest: (result) => result.validate(bytes),
    }),
    contender({
      name: PEER,
      run: () => compileWithLibxml(schema),
      digest: ({ validator }) => validateWithLibxml(validator, bytes),
      dispose({ validator, source }) {
        validator.dispose();
        source.dispose();
      },
    }),
  ];
  return { name: name.split(',')[0], contenders };
}

/** The lines of an invoice, ten times over. */
function tenfold(sample: Sample): Sample {
  const text = new TextDecoder().decode(sample.bytes);
  const longer = text.replace(/<cac:InvoiceLine>[^]*<\/cac:InvoiceLine>/, (lines) => lines.repeat(10));
  return { ...sample, bytes: Buffer.from(longer) };
}

async function benchGrowth(report: Report, pairs: [Sample, Sample][], scratch: string): Promise<void> {
  const rows: string[][] = [];
  for (const pair of pairs) {
    const [small, large] = await race(
      pair.map((sample) => runnerOf(validating(sample, scratch))),
      {},
    );
    const growth = (10 * large.seconds * pair[0].bytes.length) / (small.seconds * pair[1].bytes.length);
    const measured = `${figure(growth)}×`;
    rows.push([pair[0].name, figure(1000 * small.seconds), figure(1000 * large.seconds), measured]);
    const goal = `about 10× the time (at most ${MOST_GROWTH}×)`;
    report.target({ work: `${GROWTH}: ${pair[0].name}`, goal, measured, met: growth <= MOST_GROWTH });
  }
  const method = 'Parsing and validating a document, and one with ten times its records.';
  report.table(GROWTH, method, ['ms', 'Once', 'Ten times', 'Growth for 10× the bytes'], rows);
}

export const suite: Suite = (report) =>
  withScratchFolder(async (scratch) => {
    xmlRegisterFsInputProviders();
    const real = realSamples(scratch);
    const keyed = catalogue(scratch, 10_000);
    await report.compare({
      title: 'Parsing and validating against a schema',
      method:
        'From bytes to the verdict, with a schema that is already compiled. All find the documents valid. ' +
        'libxml2 parses with XML_PARSE_COMPACT, and frees its document.',
      unit: 'MB/s',
      cases: [...real, keyed].map((sample) => validation(sample, scratch)),
      targets: { [PEER]: 2 },
      headline: PEER,
    });
    const [first = keyed] = real;
    await report.compare({
      title: 'Compiling a schema',
      method:
        'Reading the schema and all that it imports from disk, and checking it. Each result validates a document, untimed.',
      unit: 'ms',
      cases: [compilation(first, scratch)],
      targets: { [PEER]: 1 },
    });
    if (!report.wants(GROWTH)) return;
    const invoices = real.slice(0, 1).map((sample): [Sample, Sample] => [sample, tenfold(sample)]);
    await benchGrowth(report, [...invoices, [keyed, catalogue(scratch, 100_000)]], scratch);
  });
