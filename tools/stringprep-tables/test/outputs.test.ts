import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { outputs, TABLES_FOLDER } from '../src/outputs.js';
import { rfc3454Module } from '../src/rfc3454.js';
import { unicode32Module } from '../src/unicode-3.2.js';

const committed = (file) => readFileSync(new URL(file, TABLES_FOLDER), 'utf8');

test.each(['unicode-15.ts', 'unicode-17.ts'])(
  'the committed %s is what the generator makes',
  async (file) => {
    expect(committed(file)).toBe(await outputs[file]());
  },
);

describe.skipIf(!process.env.X_TEST_DATA)('from the RFC and the Unicode 3.2 data', () => {
  test.each(['rfc3454.ts', 'unicode-3.2.ts'])(
    'the committed %s is what the generator makes',
    async (file) => {
      expect(committed(file)).toBe(await outputs[file](`${process.env.X_TEST_DATA}/stringprep`));
    },
  );
});

test('a damaged source is refused, not turned into short tables', () => {
  const tableA1 = (rows) => `----- Start Table A.1 -----\r\n${rows}\r\n----- End Table A.1 -----`;
  expect(() => rfc3454Module(tableA1('0221'))).toThrow('Table B.1 is missing');
  expect(() => rfc3454Module(tableA1('0234..024F'))).toThrow('not a row: 0234..024F');
  expect(() => unicode32Module('')).toThrow('not UnicodeData.txt');
});
