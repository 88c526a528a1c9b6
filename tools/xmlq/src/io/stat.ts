import type { Stats } from 'node:fs';

const { fstatSync, statSync } = process.getBuiltinModule('node:fs');

/** The status of a descriptor or a path, taken so that modules can still be loaded on demand afterwards. */
export function stat(file: number | string): Stats {
  const stats = typeof file === 'number' ? fstatSync(file) : statSync(file);
  // While the last thing it has examined is a pipe, Node's loader stops resolving symbolic links. Where packages
  // are linked, as by pnpm, a later import would then load second copies of them, or fail to find them.
  if (stats.isFIFO() || stats.isSocket()) statSync(process.execPath);
  return stats;
}
