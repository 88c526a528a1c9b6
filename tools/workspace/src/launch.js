/**
 * What `npm start`, `npm test` and `npm run bench` run: installs and builds what the job needs, then
 * does the job. Plain JavaScript, because it runs before anything is installed.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join, resolve } from 'node:path';

const root = resolve(import.meta.dirname, '../../..');
const callerFolder = process.env.INIT_CWD ?? process.cwd();
const manifest = readFileSync(join(root, 'package.json'), 'utf8');
const pinnedPnpm = /"packageManager": "(.+?)"/.exec(manifest)?.[1] ?? 'pnpm';

/** @type {NodeJS.ProcessEnv} */
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' };
if (env.X_TEST_DATA) env.X_TEST_DATA = resolve(callerFolder, env.X_TEST_DATA);

/**
 * Ends this process as the child ended, unless the child succeeded.
 * @param {import('node:child_process').SpawnSyncReturns<Buffer>} child
 */
function stopIfFailed({ error, status, signal }) {
  if (error) throw error;
  if (signal) process.exit(128 + constants.signals[signal]);
  if (status !== 0) process.exit(status);
}

/**
 * Runs pnpm in the workspace. With `quiet`, it speaks only if it fails, and then on standard error.
 * @param {string} command
 * @param {{ quiet: boolean }} options
 */
function pnpm(command, { quiet }) {
  const output = quiet ? 'pipe' : 'inherit';
  const child = spawnSync(`npx --yes ${pinnedPnpm} ${command}`, {
    shell: true,
    cwd: root,
    env,
    stdio: ['ignore', output, output],
    maxBuffer: Infinity,
  });
  if (quiet && child.status !== 0 && !child.error) {
    process.stderr.write(Buffer.concat([child.stdout, child.stderr]));
  }
  stopIfFailed(child);
}

/**
 * Builds one of the programs under `tools/` and runs it in the caller's folder.
 * @param {string} name
 * @param {string[]} args
 */
function launch(name, args) {
  pnpm('install --frozen-lockfile', { quiet: true });
  pnpm(`exec turbo run build --filter=@x/${name}`, { quiet: true });
  const program = join(root, 'tools', name, 'dist', `${name}.js`);
  stopIfFailed(spawnSync(process.execPath, [program, ...args], { cwd: callerFolder, env, stdio: 'inherit' }));
}

const [job, ...args] = process.argv.slice(2);
if (job === 'verify') {
  pnpm('install --frozen-lockfile', { quiet: false });
  pnpm('exec turbo run build lint check:format test', { quiet: false });
} else {
  launch(job, args);
}
