import { parse, XmlDocument, type XmlNode } from '@x/xml-dom';
import { parse as txmlParse, type TNode } from 'txml/txml';
import { type Contender, contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { fastXmlParser, isTxmlElement, libxml, txml } from './peers.js';
import { pugixmlIn } from './pugixml.js';
import { reader, type Reading } from './reading.js';
import type { Sample, Samples } from './samples.js';

export const OURS = '@x/xml-dom';
const FROM_STRING = `${OURS}, from a string`;

export function casesOf(samples: Sample[], contenders: (sample: Sample) => Contender[]): Case[] {
  return samples.map((sample) => ({
    name: sample.name,
    amount: sample.megabytes,
    contenders: contenders(sample),
  }));
}

function ours(run: () => XmlDocument, name = OURS): Contender<XmlDocument> {
  return { name, run, digest: (document) => document.query().descendant().count };
}

function closing(name: string, input: Uint8Array | string): Contender {
  return contender({ ...ours(() => parse(input), name), dispose: (document) => document.close() });
}

function readOurs(element: XmlNode, reading: Reading): void {
  reading.add(element.name);
  for (const attribute of element.attributes) {
    reading.add(attribute.name);
    reading.add(attribute.value);
  }
  for (let child = element.firstChild; child !== null; child = child.nextSibling) {
    const { type } = child;
    if (type === 'element') readOurs(child, reading);
    else if (type === 'text' || type === 'cdata') reading.add(child.value);
  }
}

function readTxml({ tagName, attributes, children }: TNode, reading: Reading): void {
  reading.add(tagName);
  for (const name in attributes) {
    reading.add(name);
    reading.add(attributes[name] ?? '');
  }
  for (const child of children) {
    if (typeof child === 'string') reading.add(child);
    else if (isTxmlElement(child)) readTxml(child, reading);
  }
}

export async function benchParsing(
  report: Report,
  { large, small }: Samples,
  scratch: string,
): Promise<void> {
  const pugixml = pugixmlIn(scratch);
  const reused = new XmlDocument();
  await report.compare({
    title: 'Parse XML into a reused document',
    method:
      'From bytes, with every check on. txml and fast-xml-parser are given a string already decoded, and drop ' +
      'white space between tags; neither they nor pugixml check all of well-formedness. pugixml keeps every ' +
      'node, as we do. The counts of elements must agree.',
    unit: 'MB/s',
    cases: casesOf(large, (sample) => [
      ours(() => reused.parse(sample.bytes)),
      txml(sample),
      libxml(sample),
      fastXmlParser(sample),
      ...pugixml(sample.bytes),
    ]),
    targets: { txml: 4, 'libxml2-wasm': 8, 'fast-xml-parser': 20, 'pugixml (C++)': 0.7 },
    headline: 'txml',
  });

  await report.compare({
    title: 'Parse XML into a document that is then closed',
    method: 'As above, through `parse()` and `close()`: from bytes, and from a string.',
    unit: 'MB/s',
    cases: casesOf(large, (sample) => [
      closing(OURS, sample.bytes),
      closing(FROM_STRING, sample.text),
      libxml(sample),
      ...pugixml(sample.bytes),
    ]),
    targets: { 'libxml2-wasm': 8, 'pugixml (C++)': 0.7 },
  });

  const fresh = (sample: Sample): Contender[] => [
    ours(() => parse(sample.bytes)),
    ours(() => parse(sample.text), FROM_STRING),
    txml(sample),
  ];
  await report.compare({
    title: 'Parse XML into a new document',
    method: 'As above, through `parse()` alone, which takes new memory each time.',
    unit: 'MB/s',
    cases: casesOf(large, fresh),
    targets: { txml: 2.5 },
    headline: 'txml',
  });
  await report.compare({
    title: 'Parse small XML files',
    method: 'As above, on files of a few kilobytes.',
    unit: 'MB/s',
    cases: casesOf(small, fresh),
    targets: { txml: 2.5 },
  });

  const options = { selfClosingTags: [], keepWhitespace: true, decodeEntities: true };
  await report.compare({
    title: 'Parse XML and read every string',
    method:
      '`parse()`, then a walk through the node objects that reads every name, attribute and text. txml decodes ' +
      'entities and keeps white space. All the strings must agree.',
    unit: 'MB/s',
    cases: casesOf(large, ({ bytes, text }) => [
      reader(OURS, (reading) => readOurs(parse(bytes).root, reading)),
      reader('txml', (reading) => readTxml(txmlParse(text, options).filter(isTxmlElement)[0], reading)),
    ]),
    targets: { txml: 1.5 },
  });
}
