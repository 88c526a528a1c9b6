import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, sprintf } from '../src/index.js';

const READERS = { int: Number, double: Number, bigint: BigInt, string: String, char: String };

const ANSWERS = `${process.env.X_TEST_DATA}/printf/glibc.jsonl`;

describe.skipIf(!existsSync(ANSWERS))("glibc's recorded answers", () => {
  test.each([
    ['sprintf', sprintf],
    ['compile', (format, ...args) => compile(format)(...args)],
  ])('%s gives every one', (_, printf) => {
    const lines = readFileSync(ANSWERS, 'utf8').trim().split('\n');
    const wrong = lines
      .map((line) => JSON.parse(line))
      .map((answer) => ({
        ...answer,
        actual: printf(answer.format, ...answer.args.map(({ type, value }) => READERS[type](value))),
      }))
      .filter(({ actual, expected }) => actual !== expected);
    expect(lines.length).toBeGreaterThan(0);
    expect(wrong).toEqual([]);
  });
});
