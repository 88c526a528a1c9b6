/** Filters the file that is named first into the second, and prints the records read and kept, and the peak memory. */
import { createReadStream, createWriteStream } from 'node:fs';
import { streamElements, XmlWriter } from '@x/xml-dom';
import { peakResidentBytes } from '../../peak-memory.js';

const [from, to] = process.argv.slice(2);
const writer = new XmlWriter(createWriteStream(to), { indent: 2 }).start('catalogue');
let read = 0;
let kept = 0;
for await (const item of streamElements(createReadStream(from), 'item')) {
  read++;
  if (Number(item.attr('stock')) >= 250) continue;
  kept++;
  if (writer.node(item).needsFlush) await writer.flushAsync();
}
await writer.end().closeAsync();
console.log(JSON.stringify([read, kept, peakResidentBytes()]));
