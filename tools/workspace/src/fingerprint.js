/** Tells in milliseconds that nothing has changed, where asking pnpm and Turbo takes seconds. */
import { createHash } from 'node:crypto';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * A digest of the names, sizes and times of the files at or below `paths`, which need not exist.
 * @param {string[]} paths
 */
export function fingerprint(paths) {
  const hash = createHash('sha256');
  /** @param {string} path */
  function add(path) {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory()) for (const name of readdirSync(path)) add(join(path, name));
    else if (stats) hash.update(`${path}\0${stats.size}\0${stats.ctimeMs}\0`);
  }
  paths.forEach(add);
  return hash.digest('hex');
}
