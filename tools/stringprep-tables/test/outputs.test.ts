import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { idnaModule } from '../src/idna.js';
import { outputs, SOURCES, TABLES_FOLDER } from '../src/outputs.js';
import { rfc3454Module } from '../src/rfc3454.js';
import { unicode32Module } from '../src/unicode-3.2.js';

const committed = (file) => readFileSync(new URL(file, TABLES_FOLDER), 'utf8');

test('the committed unicode-17.ts is what the generator makes', async () => {
  expect(committed('unicode-17.ts')).toBe(await outputs['unicode-17.ts']());
});

const hasSources = Object.values(SOURCES).every((path) => existsSync(`${process.env.X_TEST_DATA}/${path}`));

describe.skipIf(!hasSources)('from the outside data', () => {
  test.each(['rfc3454.ts', 'unicode-3.2.ts', 'idna.ts'])(
    'the committed %s is what the generator makes',
    async (file) => {
      expect(committed(file)).toBe(await outputs[file](process.env.X_TEST_DATA));
    },
  );
});

test('a damaged source is refused, not turned into short tables', async () => {
  const tableA1 = (rows) => `----- Start Table A.1 -----\r\n${rows}\r\n----- End Table A.1 -----`;
  expect(() => rfc3454Module(tableA1('0221'))).toThrow('Table B.1 is missing');
  expect(() => rfc3454Module(tableA1('0234..024F'))).toThrow('not a row: 0234..024F');
  expect(() => unicode32Module('')).toThrow('not UnicodeData.txt');
  await expect(idnaModule('0000..002C ; valid # a', new Set())).rejects.toThrow('only 45 code points');
  await expect(idnaModule('0041 ; folded ; 0061', new Set())).rejects.toThrow('not a row');
});
