import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile, sprintf } from '../src/index.js';

const READERS = { int: Number, double: Number, bigint: BigInt, string: String, char: String };

describe.skipIf(!process.env.X_TEST_DATA)("glibc's recorded answers", () => {
  test.each([
    ['sprintf', sprintf],
    ['compile', (format, ...args) => compile(format)(...args)],
  ])('%s gives every one', (_, printf) => {
    const lines = readFileSync(join(process.env.X_TEST_DATA, 'printf/glibc.jsonl'), 'utf8')
      .trim()
      .split('\n');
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
