/** Installs and builds what a program under `tools/` needs, unless that is done already. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from './fingerprint.js';
import { withLock } from './lock.js';
import { allPackages, root } from './packages.js';
import { pnpm } from './pnpm.js';

const ROOT_INPUTS = [
  'package.json',
  'pnpm-lock.yaml',
  'pnpm-workspace.yaml',
  'tsconfig.base.json',
  'turbo.json',
];
const PACKAGE_INPUTS = ['src', 'package.json', 'tsconfig.json', 'rolldown.config.ts'];

/**
 * Leaves standard input and standard output untouched.
 * @param {string} name
 */
export async function setUp(name) {
  const folders = allPackages().map(({ folder }) => join(root, folder));
  const inputs = fingerprint([
    ...ROOT_INPUTS.map((file) => join(root, file)),
    ...folders.flatMap((folder) => PACKAGE_INPUTS.map((file) => join(folder, file))),
  ]);
  const state = () => inputs + fingerprint(folders.map((folder) => join(folder, 'dist')));
  const stamp = join(root, 'node_modules', `.${name}-built`);
  const isReady = () => existsSync(stamp) && readFileSync(stamp, 'utf8') === state();
  if (isReady()) return;

  // Both ends of `npm start … | npm start …` arrive here at once.
  await withLock(join(root, '.turbo', 'set-up.lock'), () => {
    if (isReady()) return;
    if (process.stderr.isTTY) process.stderr.write(`Installing and building ${name}…\n`);
    pnpm(['install', '--frozen-lockfile'], { quiet: true });
    pnpm(['exec', 'turbo', 'run', 'build', `--filter=@x/${name}`], { quiet: true });
    writeFileSync(stamp, state());
  });
}
