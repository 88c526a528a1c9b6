/** The 100 MB files to measure on, each with an expression whose result both programs print alike. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, print } from '@x/xml-dom';
import { loadSamples, record } from '../xml-dom/samples.js';

export interface Document {
  name: string;
  path: string;
  xpath: string;
}

const BYTES = 100_000_000;

function write(path: string, piece: (index: number) => string): string {
  const pieces: string[] = [];
  for (let size = 0; size < BYTES;) {
    const text = piece(pieces.length);
    pieces.push(text);
    size += Buffer.byteLength(text);
  }
  writeFileSync(path, `<all>\n${pieces.join('')}</all>\n`);
  return path;
}

/** A generated catalogue; and the user's files or the corpus, if there are any, repeated under one root. */
export function writeDocuments(folder: string, files: string[]): Document[] {
  const catalogue = {
    name: 'Generated catalogue',
    path: write(join(folder, 'catalogue.xml'), (index) => record(index)),
    xpath: '//item[@stock = 7]/price/text()',
  };
  if (files.length === 0 && !process.env.X_TEST_DATA) return [catalogue];

  const { large, small } = loadSamples(files);
  const roots = (files.length > 0 ? [...large, ...small] : large).map(
    ({ bytes }) => `${print(parse(bytes).root)}\n`,
  );
  const path = write(join(folder, 'repeated.xml'), (index) => roots[index % roots.length]);
  return files.length > 0
    ? [catalogue, { name: 'The given files, repeated', path, xpath: 'string(count(//*))' }]
    : [catalogue, { name: 'The large corpus files, repeated', path, xpath: '//SPEAKER/text()' }];
}
