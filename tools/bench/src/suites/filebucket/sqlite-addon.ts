/** better-sqlite3, whose addon is compiled here because the workspace runs no install scripts. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';

const STANDARD_ERROR = 2;

function loads(): boolean {
  try {
    new Database(':memory:').close();
    return true;
  } catch {
    return false;
  }
}

function compile(): void {
  console.error('Compiling the addon of better-sqlite3, which takes a few minutes, once.');
  const cwd = dirname(createRequire(import.meta.url).resolve('better-sqlite3/package.json'));
  // node-gyp downloads Node's headers unless it is pointed to the ones installed with Node.
  const prefix = dirname(dirname(process.execPath));
  const headers = existsSync(join(prefix, 'include/node/node.h')) ? { npm_config_nodedir: prefix } : {};
  // npm brings node-gyp, and puts it on the path of a script.
  const { error } = spawnSync('npm run build-release', {
    cwd,
    env: { ...process.env, ...headers },
    shell: true,
    stdio: ['ignore', STANDARD_ERROR, STANDARD_ERROR],
  });
  if (error) console.error(error.message);
}

let isUsable: boolean | undefined;

/** Whether better-sqlite3 works, after compiling it if need be. */
export function sqliteIsUsable(): boolean {
  if (isUsable === undefined && !loads()) compile();
  return (isUsable ??= loads());
}
