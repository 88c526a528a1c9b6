import { readFileSync } from 'node:fs';
import { parse } from 'txml/txml';

for (const node of parse(readFileSync(process.argv[2], 'utf8'), { selfClosingTags: [] })) {
  if (typeof node !== 'string' && !node.tagName.startsWith('?')) console.log(node.tagName);
}
