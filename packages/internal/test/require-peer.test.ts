import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInThisContext } from 'node:vm';
import { expect, onTestFinished, test } from 'vitest';
import { requirePeer } from '../src/index.js';

test('a peer is found from the file of the caller, and the settings of Error are left as they were', () => {
  const folder = mkdtempSync(join(tmpdir(), 'x-peer-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'node_modules'));
  writeFileSync(join(folder, 'node_modules/nearby.js'), 'module.exports = "found"');
  const bundled = runInThisContext('(load) => load("nearby")', { filename: join(folder, 'bundle.js') });
  const settings = () => ['stackTraceLimit', 'prepareStackTrace'].map((key) => Error[key]);
  const before = settings();
  expect(bundled(requirePeer)).toBe('found');
  expect(() => requirePeer('nearby')).toThrow("Cannot find module 'nearby'");
  expect(settings()).toEqual(before);
});
