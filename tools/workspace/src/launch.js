/**
 * What the root's npm scripts run: installs and builds what a job needs, then does the job.
 * This and what it imports are plain JavaScript, because they run before anything is installed.
 */
import { mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { COVERAGE_OPTIONS, judgeCoverage } from './coverage.js';
import { publicPackages, root } from './packages.js';
import { pnpm, runTasks } from './pnpm.js';
import { setUp } from './set-up.js';

const [job, ...args] = process.argv.slice(2);
const callerFolder = process.env.INIT_CWD ?? process.cwd();
if (process.env.X_TEST_DATA) process.env.X_TEST_DATA = resolve(callerFolder, process.env.X_TEST_DATA);

/**
 * Runs one of the programs under `tools/` in the caller's folder. It runs in this very process, so its
 * streams, signals and exit code need no passing on.
 * @param {string} name
 */
async function become(name) {
  await setUp(name);
  const program = join(root, 'tools', name, 'dist', `${name}.js`);
  process.chdir(callerFolder);
  process.argv = [process.execPath, program, ...args];
  await import(pathToFileURL(program).href);
}

/**
 * Runs a development dependency, installing first.
 * @param {string[]} command
 */
function exec(...command) {
  pnpm(['install', '--frozen-lockfile'], { quiet: true });
  pnpm(['exec', ...command]);
}

/**
 * Runs Turbo's tasks, installing first, and sets the exit code.
 * @param {string[]} tasks With any options.
 */
async function test(...tasks) {
  pnpm(['install', '--frozen-lockfile'], { quiet: true });
  process.exitCode = await runTasks(['--continue=dependencies-successful', ...tasks]);
}

/** Turbo does not keep the figures, so the tests run even if they are cached. */
async function coverage() {
  const { values, positionals } = parseArgs({
    args,
    options: { write: { type: 'boolean' } },
    allowPositionals: true,
  });
  const names = positionals.map((name) => name.replace(/^(?:@x\/)?/, '@x/'));
  const filters = names.map((name) => `--filter=${name}`);
  exec('turbo', 'run', 'build', '--output-logs=errors-only', ...filters);
  await test('test', '--only', '--force', ...filters, '--', ...COVERAGE_OPTIONS);
  if (process.exitCode === 0 && !judgeCoverage(names, values.write ?? false)) process.exitCode = 1;
}

/** Builds from nothing, since a `dist` keeps the output of deleted sources. */
function pack() {
  const packages = publicPackages();
  const filters = packages.map(({ name }) => `--filter=${name}`);
  for (const folder of [...packages.map((each) => join(each.folder, 'dist')), 'tarballs']) {
    rmSync(join(root, folder), { recursive: true, force: true });
  }
  mkdirSync(join(root, 'tarballs'));
  exec('turbo', 'run', 'build', '--force', '--output-logs=errors-only', ...filters);
  pnpm([...filters, 'pack', '--pack-destination', join(root, 'tarballs')], { quiet: true });
  console.log(`Packed ${packages.length} packages into ${join(root, 'tarballs')}`);
}

switch (job) {
  case 'start':
    await become('xmlq');
    break;
  case 'bench':
    await become('bench');
    break;
  case 'data':
    await become('test-data');
    break;
  case 'test':
    await test('build', 'lint', 'check:format', 'test', ...args);
    break;
  case 'coverage':
    await coverage();
    break;
  case 'watch':
    exec('turbo', 'watch', 'test', '--continue=dependencies-successful', ...args);
    break;
  case 'check':
    await test('check', '--filter=@x/install-check', '--', ...args);
    break;
  case 'examples':
    exec('turbo', 'run', 'build', '--filter=@x/examples^...', '--output-logs=errors-only');
    pnpm([
      'exec',
      'vitest',
      'run',
      '--root=tools/examples',
      'docs.test',
      ...args.flatMap((path) => ['-t', path]),
    ]);
    break;
  case 'api':
    exec('turbo', 'run', 'update', '--filter=@x/api-report', '--output-logs=errors-only');
    break;
  case 'manifests':
    exec('node', 'tools/workspace/src/write-manifests.js');
    break;
  case 'pack':
    pack();
    break;
  case 'changeset':
    exec('changeset', ...args);
    break;
  case 'format':
    exec('oxfmt', ...args);
    break;
  case 'pnpm':
    pnpm(args, { cwd: callerFolder });
    break;
  default:
    throw new Error(`unknown job: ${job}`);
}
