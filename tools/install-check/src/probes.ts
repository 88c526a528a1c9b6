/**
 * Each entry point has a probe: a few lines of a user's TypeScript. Its default export is a string, and its export
 * `expected` is the same string or a RegExp. The line `// node-only` keeps it out of browsers, and
 * `// peer: name` says that it needs an optional peer.
 */
import { cpSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Entry, root } from '@x/workspace/packages';
import type { Shell } from './shell.js';

const home = join(import.meta.dirname, '..');
const COMPILERS = [
  join(root, 'node_modules/typescript/bin/tsc'),
  join(home, 'node_modules/typescript-5/bin/tsc'),
];

const IN_NODE = {
  module: 'nodenext',
  lib: ['es2022'],
  types: ['node'],
  typeRoots: [join(realpathSync(join(root, 'node_modules/@types/node')), '..')],
};
const IN_BROWSER = { module: 'preserve', lib: ['es2022', 'dom'], types: [], noEmit: true };

/** The probe's path in a project, without an extension. */
export function probeOf({ specifier }: Entry): string {
  return `probes/${specifier.slice('@x/'.length).replaceAll('/', '.')}`;
}

function sourceOf(entry: Entry): string {
  return readFileSync(join(home, `${probeOf(entry)}.ts`), 'utf8');
}

export function isBrowserSafe(entry: Entry): boolean {
  return !/^\/\/ node-only$/m.test(sourceOf(entry));
}

export function peerOf(entry: Entry): string | undefined {
  return /^\/\/ peer: (.+)$/m.exec(sourceOf(entry))?.[1];
}

/** The source of a function that turns a probe's exports into JSON, in whatever runtime the probe ran. */
export const REPORT = `({ default: actual, expected }) =>
  JSON.stringify({ actual, expected, pattern: expected?.source && [expected.source, expected.flags] })`;

export function copyProbes(project: Shell): void {
  cpSync(join(home, 'probes'), join(project.folder, 'probes'), { recursive: true });
}

/**
 * Compiles probes, and checks all the declarations that they reach: with Node's types but not the DOM's,
 * and the browser-safe ones the other way round too.
 */
export async function compileProbes(project: Shell, entries: Entry[]): Promise<void> {
  copyProbes(project);
  const setUps = [
    { options: IN_NODE, chosen: entries },
    { options: IN_BROWSER, chosen: entries.filter(isBrowserSafe) },
  ];
  for (const { options, chosen } of setUps.filter((each) => each.chosen.length > 0)) {
    const config = {
      compilerOptions: {
        target: 'es2022',
        strict: true,
        skipLibCheck: false,
        skipDefaultLibCheck: true,
        ...options,
      },
      files: chosen.map((entry) => `${probeOf(entry)}.ts`),
    };
    writeFileSync(join(project.folder, 'tsconfig.json'), JSON.stringify(config));
    for (const compiler of COMPILERS) await project.run('node "$1"', compiler);
  }
}

/** The report of a compiled probe. */
export async function runProbe(project: Shell, entry: Entry): Promise<unknown> {
  const script = `process.stdout.write((${REPORT})(await import('./${probeOf(entry)}.js')))`;
  return JSON.parse(await project.run('node --input-type=module --eval "$1"', script));
}
