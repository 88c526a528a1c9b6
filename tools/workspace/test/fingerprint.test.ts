import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fingerprint } from '../src/fingerprint.js';
import { temporaryFolder } from './skeleton.js';

test.each([
  ['an edit', (file) => writeFileSync(file, 'longer')],
  ['a new file', (file) => writeFileSync(`${file}2`, '')],
  ['a new name', (file) => renameSync(file, `${file}2`)],
  ['a removal', (file) => rmSync(file)],
])('a fingerprint holds until %s', (_, change) => {
  const folder = temporaryFolder();
  const paths = [folder, join(folder, 'absent')];
  const file = join(folder, 'deep', 'file');
  mkdirSync(join(folder, 'deep'));
  writeFileSync(file, 'text');
  const before = fingerprint(paths);
  expect(fingerprint(paths)).toBe(before);
  change(file);
  expect(fingerprint(paths)).not.toBe(before);
});
