/** Runs in Bun, and prints the rows that bun.ts reads. */
import { toObject } from '@x/xml-dom';
import { contender, measure } from '../../measure.js';
import { countInObject } from '../xml-dom/peers.js';
import { generated, loadSamples } from '../xml-dom/samples.js';
import type { BunRow } from './bun.js';
import { OURS } from './objects.js';

declare const Bun: { XML: { parse(bytes: Uint8Array): unknown } };

const { large } = loadSamples(process.argv.slice(2));
const rows: BunRow[] = [];
for (const { name, bytes, megabytes } of large.length > 0 ? large : [generated(10_000)]) {
  const contenders = [
    contender({ name: OURS, run: () => toObject(bytes, { compact: true }), digest: countInObject }),
    contender({ name: 'Bun.XML', run: () => Bun.XML.parse(bytes), digest: countInObject }),
  ];
  const [ours, theirs] = await measure(contenders);
  rows.push([name, megabytes / ours, megabytes / theirs]);
}
console.log(JSON.stringify(rows));
