import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { FileBucket } from '../../src/index.js';

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));

/** Whether `mapped: true` is expected to work on this system. */
export const CAN_MAP = process.platform === 'linux' || process.platform === 'darwin';
export const MODES = CAN_MAP ? [{ mapped: false }, { mapped: true }] : [{ mapped: false }];

/** A folder that goes when the test ends. */
export function folder() {
  const path = mkdtempSync(join(tmpdir(), 'filebucket-test-'));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

/** A bucket in a named file, closed when the test ends. */
export function open(options = {}) {
  const bucket = new FileBucket({ path: join(folder(), 'bucket'), ...options });
  onTestFinished(() => bucket.close());
  return bucket;
}

/** Bytes that differ with the seed and from one position to the next. */
export function pattern(length, seed = 1) {
  const bytes = new Uint8Array(length);
  for (let i = 0, state = seed; i < length; i++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    bytes[i] = state >>> 24;
  }
  return bytes;
}

export function text(bytes) {
  return bytes && Buffer.from(bytes).toString();
}

/** Much quicker than `toEqual` on long arrays. */
export function expectBytes(actual, expected) {
  if (actual && expected && Buffer.compare(actual, expected) === 0) return;
  expect(actual).toEqual(expected);
}

export function failure(code, details = {}) {
  return expect.objectContaining({ name: 'FileBucketError', code, ...details });
}

/** Runs a module that imports the built package by name, after the shell commands in `setUp`. */
export function runModule(source, { setUp = ':', flags = [], cwd = PACKAGE, env = {} } = {}) {
  const node = [process.execPath, ...flags, '--input-type=module', '-e', source];
  return spawnSync('sh', ['-c', `${setUp} && exec "$@"`, 'sh', ...node], {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
}

/** The JSON that a module prints. */
export function outputOf(source, options) {
  const child = runModule(source, options);
  expect(child.status, child.stderr).toBe(0);
  return JSON.parse(child.stdout);
}
