import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('the types accept a program written for @types/xml2js', () => {
  const tsc = join(import.meta.dirname, '../../../node_modules/.bin/tsc');
  const { status, stdout } = spawnSync(tsc, ['-p', join(import.meta.dirname, 'types')], { encoding: 'utf8' });
  expect(status, stdout).toBe(0);
});
