/** Runs the pinned pnpm through npx, so that a machine needs only Node. */
import { spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { readManifest, root } from './packages.js';

// The root .npmrc would hide a failed download, and keep pnpm from putting its binary in place.
const NPX_OPTIONS = ['--yes', '--prefer-offline', '--loglevel=error', '--ignore-scripts=false'];

/**
 * If pnpm fails, this process ends as pnpm did. With `quiet`, pnpm leaves standard input alone and speaks
 * only if it fails, and then on standard error.
 * @param {string[]} args
 */
export function pnpm(args, { quiet = false, cwd = root } = {}) {
  const { packageManager = 'pnpm' } = readManifest(root);
  const child = spawnSync('npx', [...NPX_OPTIONS, packageManager, ...args], {
    cwd,
    // Turbo hashes X_NODE_VERSION, so that a test passed on one Node is not taken as passed on another.
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', X_NODE_VERSION: process.version },
    shell: process.platform === 'win32',
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    maxBuffer: Infinity,
  });
  if (child.error) throw child.error;
  if (child.status === 0) return;
  if (quiet) process.stderr.write(Buffer.concat([child.stdout, child.stderr]));
  process.exit(child.signal ? 128 + constants.signals[child.signal] : child.status);
}
