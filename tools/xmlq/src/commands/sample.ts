/** What `xmlq` does without arguments. */
import type { ByteBuffer } from '@x/buffer';
import { parse } from '@x/xml-dom';
import { addCount, type Counts } from './tally.js';
import { printTally } from './tally-table.js';

const XPATH = '//sighting/@bird';
const SAMPLE = `<garden>
  <sighting time="06:10" bird="robin"/>
  <sighting time="06:25" bird="wren"/>
  <sighting time="07:05" bird="robin"/>
  <sighting time="07:40" bird="goldfinch"/>
  <sighting time="08:15" bird="wren"/>
  <sighting time="08:30" bird="robin"/>
</garden>`;

export async function printSample(output: ByteBuffer): Promise<void> {
  const counts: Counts = new Map();
  for (const node of parse(SAMPLE).select(XPATH)) addCount(counts, node.text, 1);
  output.append(`For this sample:\n\n${SAMPLE}\n\n'xmlq tally ${XPATH}' prints:\n\n`);
  await printTally(output, counts, { fold: false, json: false });
  output.append("\nRun 'xmlq --help' for all the commands.\n");
}
