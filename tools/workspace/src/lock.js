/** A lock between processes, held by the one whose id is in the file. */
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const POLL_MS = 100;
const MAX_EMPTY_MS = 5000;

/** @param {unknown} error */
function codeOf(error) {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

/** @param {string} path */
function isAbandoned(path) {
  try {
    const owner = readFileSync(path, 'utf8');
    // The file is empty between its creation and the write of the id.
    if (owner === '') return Date.now() - statSync(path).mtimeMs > MAX_EMPTY_MS;
    process.kill(Number(owner), 0);
    return false;
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}

/**
 * Waits for the lock, then runs `work`. The lock of a process that has ended is taken over.
 * @param {string} path
 * @param {() => void} work
 */
export async function withLock(path, work) {
  mkdirSync(dirname(path), { recursive: true });
  for (;;) {
    try {
      writeFileSync(path, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
      if (isAbandoned(path)) rmSync(path, { force: true });
      else await setTimeout(POLL_MS);
    }
  }
  try {
    work();
  } finally {
    rmSync(path, { force: true });
  }
}
