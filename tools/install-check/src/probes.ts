/**
 * Each entry point has a probe: a few lines of a user's TypeScript. Its default export is a string, and its export
 * `expected` is the same string or a RegExp. The line `// node-only` keeps it out of browsers, and
 * `// peer: name` says that it needs an optional peer.
 */
import { cpSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Entry } from '@x/workspace/packages';
import { javaScriptOf, sourceOf } from './programs.js';
import type { Shell } from './shell.js';

const home = join(import.meta.dirname, '..');

/** The probe's path in a project, without an extension. */
export function probeOf({ specifier }: Entry): string {
  return `probes/${specifier.slice('@x/'.length).replaceAll('/', '.')}`;
}

export function isBrowserSafe(entry: Entry): boolean {
  return !/^\/\/ node-only$/m.test(sourceOf(probeOf(entry)));
}

export function peerOf(entry: Entry): string | undefined {
  return /^\/\/ peer: (.+)$/m.exec(sourceOf(probeOf(entry)))?.[1];
}

/** The source of a function that turns a probe's exports into JSON, in whatever runtime the probe ran. */
export const REPORT = `({ default: actual, expected, scans }) =>
  JSON.stringify({ actual, expected, scans, pattern: expected?.source && [expected.source, expected.flags] })`;

/** Copies the probes and the other programs into a project, each with its JavaScript beside it. */
export function copyProbes(project: Shell): void {
  for (const folder of ['probes', 'programs']) {
    cpSync(join(home, folder), join(project.folder, folder), { recursive: true });
    for (const file of readdirSync(join(home, folder)).filter((each) => each.endsWith('.ts'))) {
      const path = `${folder}/${basename(file, '.ts')}`;
      project.write(`${path}.js`, javaScriptOf(path));
    }
  }
}

/**
 * The report of a probe or program that has been copied.
 * @param runtime The command that runs an ES module.
 */
export async function runProbe(project: Shell, path: string, runtime = 'node'): Promise<unknown> {
  project.write(`${path}.report.js`, `console.log((${REPORT})(await import('./${basename(path)}.js')));`);
  return JSON.parse(await project.run(`${runtime} "$1"`, `${path}.report.js`));
}
