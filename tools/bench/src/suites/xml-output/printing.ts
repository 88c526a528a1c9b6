import { parse, print, type XmlDocument } from '@x/xml-dom';
import { canonicalize } from '@x/xml-dom/canonical';
import { type XmlDocument as LibxmlDocument, ParseOption } from 'libxml2-wasm';
import { contender } from '../../measure.js';
import type { Case, Report } from '../../report.js';
import { OURS } from '../xml-dom/parsing.js';
import { libxmlParse } from '../xml-dom/peers.js';
import type { Sample } from '../xml-dom/samples.js';
import { content, hashOf } from './digests.js';

function* printingCases(samples: Sample[]): Generator<Case> {
  for (const { name, bytes, megabytes } of samples) {
    let ours: XmlDocument;
    let theirs: LibxmlDocument | undefined;
    const contenders = [
      contender({
        name: OURS,
        prepare: () => (ours = parse(bytes)),
        run: () => flat(print(ours, { indent: 2 })),
        digest: content,
      }),
      contender({
        name: 'libxml2-wasm',
        // libxml2 indents only if the old layout was dropped while parsing.
        prepare: () => (theirs = libxmlParse(bytes, ParseOption.XML_PARSE_NOBLANKS)),
        run: () => flat(theirs?.toString({ format: true }) ?? ''),
        digest: content,
      }),
    ];
    yield { name, amount: megabytes, contenders };
    theirs?.dispose();
  }
}

/** Makes the engine join a string that is still in pieces, so that no work is left undone. */
function flat(text: string): string {
  text.charCodeAt(text.length >> 1);
  return text;
}

function ourCanonical(bytes: Uint8Array): Uint8Array[] {
  const document = parse(bytes);
  const canonical = canonicalize(document);
  document.close();
  return [canonical];
}

/** Its bytes are only copied out of its memory: neither joined nor decoded. */
function theirCanonical(bytes: Uint8Array): Uint8Array[] {
  const document = libxmlParse(
    bytes,
    ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_DTDATTR | ParseOption.XML_PARSE_NO_XXE,
  );
  const pieces: Uint8Array[] = [];
  const write = (piece: Uint8Array): number => {
    pieces.push(piece.slice());
    return piece.length;
  };
  document.canonicalize({ write, close: () => true });
  document.dispose();
  return pieces;
}

export async function benchPrinting(report: Report, samples: Sample[]): Promise<void> {
  await report.compare({
    title: 'Pretty-print XML',
    method:
      'A parsed document to an indented string. Both results must parse to the same names, attributes and text.',
    unit: 'MB/s',
    cases: printingCases(samples),
    targets: { 'libxml2-wasm': 1.5 },
  });
  await report.compare({
    title: 'Canonical XML',
    method:
      'From the bytes of a file to those of its Canonical XML 1.0: parsing, writing and freeing the document. The bytes must be equal.',
    unit: 'MB/s',
    cases: samples.map(({ name, bytes, megabytes }) => ({
      name,
      amount: megabytes,
      contenders: [
        contender({ name: OURS, run: () => ourCanonical(bytes), digest: hashOf }),
        contender({ name: 'libxml2-wasm', run: () => theirCanonical(bytes), digest: hashOf }),
      ],
    })),
    targets: { 'libxml2-wasm': 3 },
  });
}
