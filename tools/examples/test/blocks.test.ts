import { expect, test } from 'vitest';
import { readBlocks } from '../src/blocks.js';
import { block, pageOf } from './repository.js';

test.each([
  ['a js block', block('js', '1'), 'a.md:1: a js block is not checked'],
  ['a typescript block', block('typescript', '1'), 'a.md:1: a typescript block is not checked'],
  ['a nested block', '> ~~~JavaScript\n> 1\n> ~~~', 'a.md:1: a JavaScript block is not checked'],
  ['a silenced type checker', block('ts', '// @ts-nocheck'), 'a.md:1: only @ts-expect-error'],
  [
    'an expectation in a companion',
    block('ts', '// file: w.ts', '// => 1'),
    'a.md:3: a companion is not run',
  ],
  ['a companion in JavaScript', block('ts', '// file: w.js'), 'a.md:1: the name of the companion w.js'],
  ['a file outside the folder', block('xml', '<!-- file: ../a.xml -->'), 'a.md:1: "../a.xml" is not a plain'],
  [
    'a name used twice',
    `${block('ts', '// file: w.ts')}\n`.repeat(2),
    'a.md:4: w.ts is already defined on line 1',
  ],
  ['a transcript without a command', block('console', 'ls'), 'a.md:1: a console block must start'],
])('refuses %s', (_, text, message) => {
  expect(readBlocks(pageOf(text)).faults).toEqual([expect.stringContaining(message)]);
});

test('leaves sh, text and unnamed xml blocks alone', () => {
  const page = pageOf(block('sh', '$ false'), block('text', 'f(): void'), block('xml', '<a/>'));
  expect(Object.values(readBlocks(page)).flat()).toEqual([]);
});

test('reads an indented block on a page with a BOM and CRLF', () => {
  const page = pageOf('\uFEFF- item\r\n\r\n  ```ts\r\n  f(); // => 1\r\n  //=>   2\r\n  ```\r\n');
  expect(readBlocks(page).examples[0].expected).toEqual([
    { text: '1', line: 4 },
    { text: '  2', line: 5 },
  ]);
});
