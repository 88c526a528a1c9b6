import { spawnSync } from 'node:child_process';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { withLock } from '../src/lock.js';
import { temporaryFolder } from './skeleton.js';

function lockHeldBy(pid) {
  const path = join(temporaryFolder(), 'lock');
  writeFileSync(path, String(pid));
  return path;
}

test('work waits while a living process holds the lock', async () => {
  const path = lockHeldBy(process.pid);
  const work = vi.fn();
  const done = withLock(path, work);
  await setTimeout(250);
  expect(work).not.toHaveBeenCalled();
  rmSync(path);
  await done;
  expect(work).toHaveBeenCalledOnce();
});

test('the lock of an ended process is taken over, and freed even if the work fails', async () => {
  const path = lockHeldBy(spawnSync(process.execPath, ['--version']).pid);
  const fail = () => {
    throw new Error('no good');
  };
  await expect(withLock(path, fail)).rejects.toThrow('no good');
  expect(existsSync(path)).toBe(false);
});
