/** The documents to measure on: the user's files, else the corpus, else generated ones. */
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parse } from '@x/xml-dom';

export interface Sample {
  name: string;
  bytes: Uint8Array;
  /** For peers that take only strings. Decoding is not charged to them. */
  text: string;
  megabytes: number;
}

export interface Samples {
  large: Sample[];
  small: Sample[];
}

const SMALL_BYTES = 16_384;

function sample(name: string, bytes: Uint8Array): Sample {
  const text = new TextDecoder(parse(bytes).encoding).decode(bytes);
  return { name, bytes, text, megabytes: bytes.length / 1e6 };
}

/** One record of the generated catalogue. With `isNovel` it has names that no other record has. */
export function record(index: number, isNovel = false): string {
  const tag = isNovel ? `note${index}` : 'note';
  return (
    `  <item id="i${index}" stock="${(index * 7919) % 500}">\n    <title>Part ${index} &amp; fittings</title>\n` +
    `    <price currency="EUR">${(index % 997) / 4}</price>\n` +
    `    <${tag} ${tag}-kind="care">Keep dry, and check the seal before every use.</${tag}>\n  </item>\n`
  );
}

export function generated(recordCount: number): Sample {
  const records = Array.from({ length: recordCount }, (_, index) => record(index)).join('');
  return sample(`generated, ${recordCount} records`, Buffer.from(`<catalogue>\n${records}</catalogue>\n`));
}

export function loadSamples(files: string[]): Samples {
  const data = process.env.X_TEST_DATA;
  if (files.length === 0 && !data)
    return { large: [generated(1000), generated(10_000)], small: [generated(10)] };
  const corpus = (part: string): string[] => {
    const folder = join(data ?? '', 'xml-corpus', part);
    return readdirSync(folder).map((file) => join(folder, file));
  };
  const paths = files.length > 0 ? files : [...corpus('large'), ...corpus('small')];
  const all = paths.map((path) => sample(basename(path), readFileSync(path)));
  return {
    large: all.filter(({ bytes }) => bytes.length > SMALL_BYTES),
    small: all.filter(({ bytes }) => bytes.length <= SMALL_BYTES),
  };
}
