import { describe, expect, onTestFinished, test } from 'vitest';
import { Checker } from '../src/checker.js';
import { block, pageOf } from './repository.js';

function checkerOf(blocks, options?) {
  const checker = new Checker(pageOf(...blocks), options);
  onTestFinished(() => checker.close());
  return checker;
}

async function runExamples(checker) {
  return (await Promise.all(checker.blocks.examples.map((example) => checker.checkExample(example)))).flat();
}

const firstLines = (faults) => faults.map((fault) => fault.split('\n')[0]);

describe('an example', () => {
  test('passes with a worker, an installed package, an empty folder and the promised lines', async () => {
    const example = block(
      'ts',
      "import { once } from 'node:events';",
      "import { readdirSync, writeFileSync } from 'node:fs';",
      "import { Worker } from 'node:worker_threads';",
      "import { strToU8 } from 'fflate';",
      "console.log(readdirSync('.')); // => []",
      "writeFileSync('left.txt', strToU8('over'));",
      "console.log('not asserted');",
      "console.error('a\\n\\n  b');",
      '// => a',
      '// =>',
      '// =>   b',
      "using _ = { [Symbol.dispose]: () => console.log('disposed') };",
      "console.log(await once(new Worker(new URL('./worker.js', import.meta.url)), 'message')); // => [ 7 ]",
      '// => disposed',
    );
    const worker = block(
      'ts',
      '// file: worker.ts',
      "import { parentPort } from 'node:worker_threads';",
      'parentPort!.postMessage(7);',
    );
    const checker = checkerOf([example, example, worker]);
    expect(checker.blocks.examples).toHaveLength(2);
    expect(await checker.checkTypes()).toEqual([]);
    expect(await runExamples(checker)).toEqual([]);
  });

  test.each([
    ['a wrong line', ['console.log(1 + 1); // => 3'], 'a.md:2: expected the line "3" here'],
    ['part of a line', ['console.log(12); // => 1'], 'a.md:2: expected the line "1" here'],
    [
      'lines out of order',
      ["console.log('a\\nb');", '// => b', '// => a'],
      'a.md:4: expected the line "a" here',
    ],
    ['a line promised twice', ['console.log(1); // => 1', '// => 1'], 'a.md:3: expected the line "1" here'],
    [
      'a non-zero exit',
      ['console.log(1); // => 1', 'process.exit(3);'],
      'a.md:1: the example exited with code 3',
    ],
    [
      'endless output',
      ["setInterval(() => console.log('x'.repeat(1e5)));"],
      'a.md:1: the example printed more than 1048576 characters',
    ],
  ])('fails on %s', async (_, lines, message) => {
    expect(firstLines(await runExamples(checkerOf([block('ts', ...lines)])))).toEqual([message]);
  });

  test('fails on a type error, in a companion too', async () => {
    const checker = checkerOf([
      block('ts', '', "const a: number = 'one';"),
      block('ts', '// file: b.ts', 'export const b = (untyped) => a;'),
    ]);
    expect((await checker.checkTypes()).sort()).toEqual([
      expect.stringMatching(/^a.md:3: error TS2322/),
      expect.stringMatching(/^a.md:7: error TS2304/),
      expect.stringMatching(/^a.md:7: error TS7006/),
    ]);
  });

  test('that throws has the line of the page in its stack trace', async () => {
    const checker = checkerOf(['# Title', block('ts', 'type Erased = 1;', '', "throw new Error('no');")]);
    expect(await runExamples(checker)).toEqual([expect.stringMatching(/^a.md:2: .* code 1.*at .*a.md:5:7/s)]);
  });

  test('that hangs times out', async () => {
    const checker = checkerOf([block('ts', 'for (;;);')], { timeoutMs: 300 });
    expect(firstLines(await runExamples(checker))).toEqual(['a.md:1: the example timed out after 300 ms']);
  });
});

describe('a transcript', () => {
  test('sees inputs, companions, earlier files, both streams and the last exit code', async () => {
    const checker = checkerOf([
      block('console', '$ cat a.xml', '<a/>', '', '$ cp a.xml \\', '  b.xml'),
      block('xml', '<!-- file: a.xml -->', '<a/>'),
      block('ts', '// file: greet.ts', 'console.log(`Hello, ${process.argv[2]}`);'),
      block('console', '$ cat b.xml; echo 2 >&2; echo 3; exit 4', '<a/>', '2', '3', '$ echo $?', '4'),
      block('console', '$ node greet.js you', 'Hello, you', '$ type -t xmlq', 'file'),
    ]);
    expect(await checker.checkTranscripts()).toEqual([]);
  });

  test('fails on wrong, extra or missing output, and on bad syntax', async () => {
    const checker = checkerOf([block('console', '$ echo a', 'b', '$ echo a >&2', '$ true', 'a', '$ )')]);
    expect(await checker.checkTranscripts()).toEqual([
      'a.md:2: "echo a" has other output\n--- expected\nb\n--- printed\na',
      'a.md:4: "echo a >&2" has other output\n--- expected\n(nothing)\n--- printed\na',
      'a.md:5: "true" has other output\n--- expected\na\n--- printed\n(nothing)',
      expect.stringMatching(/^a.md:7: .*syntax error/s),
    ]);
  });

  test('that hangs in a pipeline times out', async () => {
    const checker = checkerOf([block('console', '$ sleep 600 | cat')], { timeoutMs: 300 });
    expect(firstLines(await checker.checkTranscripts())).toEqual([
      'a.md:2: "sleep 600 | cat" timed out after 300 ms',
    ]);
  });

  test('has a folder of its own when one page is checked twice at once', async () => {
    const page = pageOf(block('console', '$ mkdir once && ls', 'once'));
    const checkers = [new Checker(page), new Checker(page)];
    onTestFinished(() => checkers.forEach((checker) => checker.close()));
    expect(await Promise.all(checkers.map((checker) => checker.checkTranscripts()))).toEqual([[], []]);
  });
});
