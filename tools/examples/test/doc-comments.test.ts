import { expect, test } from 'vitest';
import { readBlocks } from '../src/blocks.js';
import { findPages, readPage } from '../src/page.js';
import { repository } from './repository.js';

const PATH = 'packages/a/src/b.ts';

function blocksOf(...lines) {
  const root = repository({ [PATH]: lines.join('\n') });
  expect(findPages(root)).toEqual([PATH]);
  return readBlocks(readPage(root, PATH));
}

test('an @example is read without its margin, at its own lines', () => {
  const { examples, faults } = blocksOf(
    'class A {',
    '  /**',
    '   * ```js',
    '   * a fragment',
    '   * ```',
    '   * @example Doubling',
    '   * ```ts',
    '   * if (true)',
    '   *   console.log(2 * 2); // => 4',
    '   * ```',
    '   * @throws never',
    '   */',
    '}',
  );
  expect(faults).toEqual([]);
  expect(examples).toMatchObject([
    { line: 7, text: 'if (true)\n  console.log(2 * 2); // => 4', expected: [{ text: '4', line: 9 }] },
  ]);
});

test('an @example without a fenced block is a fault', () => {
  expect(blocksOf('', '/** @example double(2) */').faults).toEqual([
    expect.stringContaining(`${PATH}:2: an @example`),
  ]);
});
