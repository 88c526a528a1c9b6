/** Runs both sides of each row of the manual's table for users of xmlstarlet and xmllint. */
import { readFileSync } from 'node:fs';
import { parse, print } from '@x/xml-dom';
import { canonicalize } from '@x/xml-dom/canonical';
import { expect, test } from 'vitest';
import { folder, hasProgram } from './support/program.js';

const manual = readFileSync(new URL('../../../docs/xmlq.md', import.meta.url), 'utf8');
const section = manual.split('## Coming from xmlstarlet or xmllint')[1].split('\n## ')[0];
const sample = /<!-- file: list.xml -->\n(.*?)```/s.exec(section)[1];
const rows = Array.from(section.matchAll(/^\| (.+?) \| `(.+)` \| `(.+)` \|$/gm), (row) =>
  row.slice(1).map((cell) => cell.replaceAll('\\|', '|')),
);
const installed = ['xmlstarlet', 'xmllint'].filter(hasProgram);

/** Layout counts only in the rows that are about it. */
function comparable(task, output) {
  if (task.startsWith('Canonicalize')) return output;
  const text = output.replace(/^<\?xml .*\n/, '').trim();
  if (!text.startsWith('<') || /^(?:Indent|Minify)/.test(task)) return text;
  return Buffer.from(canonicalize(parse(print(parse(text), { indent: 0 })), { comments: true })).toString();
}

test('every row of the table is found', () => {
  expect(rows).toHaveLength(section.match(/^\| /gm).length - 2);
});

test.for(rows)('%s', ([task, theirs, ours], { skip }) => {
  skip(!installed.some((program) => theirs.includes(program)));
  const [expected, actual] = [theirs, ours].map((command) =>
    folder({ 'list.xml': sample }).bash(`xmlq() { "$NODE" "$XMLQ" "$@"; }; ${command}`),
  );
  expect([expected.status, actual.status, actual.err]).toEqual([0, 0, '']);
  expect(expected.out).not.toBe('');
  expect(comparable(task, actual.out)).toBe(comparable(task, expected.out));
});
