import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { undocumentedExports } from '../src/undocumented.js';

// reports.test.ts keeps these true.
const folder = join(import.meta.dirname, '../reports');

test.each(readdirSync(folder))('every export in %s has a doc comment', (name) => {
  const report = readFileSync(join(folder, name), 'utf8');
  expect(report).toMatch(/^export /m);
  expect(undocumentedExports(report)).toEqual([]);
});

test('the check finds plain and renamed exports, and passes over hidden types and further overloads', () => {
  const report = [
    '// @public (undocumented)\nexport abstract class Bare {}',
    '// @public (undocumented)\ninterface Text_2 {}\nexport { Text_2 as Text }',
    '// @public (undocumented)\ntype Hidden = 1;',
    '// @public\nexport function both(a: 1): void;',
    '// @public (undocumented)\nexport function both(a: 2): void;',
  ];
  expect(undocumentedExports(report.join('\n\n'))).toEqual(['Bare', 'Text_2']);
});
