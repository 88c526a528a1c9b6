/** Runs the pinned pnpm through npx, so that a machine needs only Node. */
import { spawn, spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { createInterface } from 'node:readline';
import { readManifest, root } from './packages.js';
import { Recap } from './recap.js';

// The root .npmrc would hide a failed download, and keep pnpm from putting its binary in place.
const NPX_OPTIONS = ['--yes', '--prefer-offline', '--loglevel=error', '--ignore-scripts=false'];

/**
 * npx keeps one copy of a package for each spelling of its version. `npx pnpm@1.2.3`, typed in this clone, leaves
 * a copy without the binary, which Turbo cannot start. So the launcher has a spelling of its own: `pnpm@=1.2.3`.
 * @param {string[]} args
 */
function npxArguments(args) {
  const { packageManager = 'pnpm' } = readManifest(root);
  return [...NPX_OPTIONS, packageManager.replace('@', '@='), ...args];
}

/** @param {string} cwd */
function optionsIn(cwd) {
  // Turbo hashes X_NODE_VERSION, so that a test passed on one Node is not taken as passed on another.
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', X_NODE_VERSION: process.version };
  return { cwd, env, shell: process.platform === 'win32' };
}

/**
 * @param {number | null} status
 * @param {NodeJS.Signals | null} signal
 */
function exitCodeOf(status, signal) {
  return signal ? 128 + constants.signals[signal] : (status ?? 1);
}

/**
 * If pnpm fails, this process ends as pnpm did. With `quiet`, pnpm leaves standard input alone and speaks
 * only if it fails, and then on standard error.
 * @param {string[]} args
 */
export function pnpm(args, { quiet = false, cwd = root } = {}) {
  const child = spawnSync('npx', npxArguments(args), {
    ...optionsIn(cwd),
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    maxBuffer: Infinity,
  });
  if (child.error) throw child.error;
  if (child.status === 0) return;
  if (quiet) process.stderr.write(Buffer.concat([child.stdout, child.stderr]));
  process.exit(exitCodeOf(child.status, child.signal));
}

/**
 * Runs Turbo's tasks, passes their output on, and follows it with a recap.
 * @param {string[]} args
 * @returns {Promise<number>} Turbo's exit code.
 */
export function runTasks(args) {
  // On some CI services Turbo would leave out the prefixes, which the recap needs.
  const child = spawn('npx', npxArguments(['exec', 'turbo', 'run', '--log-prefix=task', ...args]), {
    ...optionsIn(root),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const recap = new Recap();
  child.stdout.pipe(process.stdout);
  child.stderr.pipe(process.stderr);
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on('line', (line) => recap.add(line));
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (status, signal) => {
      process.stdout.write(recap.toString());
      resolve(exitCodeOf(status, signal));
    });
  });
}
