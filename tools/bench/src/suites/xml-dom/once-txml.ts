/** As once-ours.ts. Decoding the file is not charged to txml. */
import { readFileSync } from 'node:fs';

const text = readFileSync(process.argv[2], 'utf8');
const start = process.hrtime.bigint();
const { parse } = await import('txml/txml');
const nodes = parse(text, { selfClosingTags: [] });
const seconds = Number(process.hrtime.bigint() - start) / 1e9;
for (const node of nodes) {
  if (typeof node !== 'string' && !node.tagName.startsWith('?')) console.log(node.tagName, seconds);
}
