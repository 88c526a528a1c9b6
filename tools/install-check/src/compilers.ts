/** Type-checks the probes as a user's code, along with all the declarations that they reach. */
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { type Entry, root } from '@x/workspace/packages';
import { isBrowserSafe, probeOf } from './probes.js';
import { asModule, sourceOf } from './programs.js';
import type { Shell } from './shell.js';

export const NEWEST_COMPILER = join(root, 'node_modules/typescript/bin/tsc');

/** How a user's project is set up. One without Node's types is for a browser. */
export interface SetUp {
  extension: 'ts' | 'cts';
  options: { module: string; moduleResolution?: string; target: string; lib: string[]; types: string[] };
}

const NODE = { target: 'es2022', lib: ['es2022'], types: ['node'] };

export const SET_UPS = {
  nodenext: { extension: 'ts', options: { ...NODE, module: 'nodenext' } },
  'node16 from CommonJS': { extension: 'cts', options: { ...NODE, module: 'node16' } },
  'node10 for ES2020': {
    extension: 'ts',
    options: { ...NODE, module: 'commonjs', moduleResolution: 'node10', target: 'es2020', lib: ['es2020'] },
  },
  'a bundler for ES2020 browsers': {
    extension: 'ts',
    options: {
      module: 'esnext',
      moduleResolution: 'bundler',
      target: 'es2020',
      lib: ['es2020', 'dom'],
      types: [],
    },
  },
} satisfies Record<string, SetUp>;

/** @throws with the compiler's messages. */
export async function compile(
  project: Shell,
  compiler: string,
  setUp: SetUp,
  entries: Entry[],
): Promise<void> {
  const isForBrowser = setUp.options.types.length === 0;
  const paths = (isForBrowser ? entries.filter(isBrowserSafe) : entries).map(probeOf);
  if (paths.length > 0) await compilePrograms(project, compiler, setUp, paths);
}

/** As `compile`, for programs given by their paths in this tool. */
export async function compilePrograms(
  project: Shell,
  compiler: string,
  { extension, options }: SetUp,
  paths: string[],
): Promise<void> {
  for (const path of paths) project.write(`typed/${path}.${extension}`, asModule(sourceOf(path)));
  const compilerOptions = {
    ...options,
    strict: true,
    noEmit: true,
    esModuleInterop: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    typeRoots: [join(realpathSync(join(root, 'node_modules/@types/node')), '..')],
  };
  const files = paths.map((path) => `${path}.${extension}`);
  project.write('typed/tsconfig.json', JSON.stringify({ compilerOptions, files }));
  await project.run('node "$1" --project typed', compiler);
}

/** With the newest compiler: with Node's types but not the DOM's, and the other way round. */
export async function compileProbes(project: Shell, entries: Entry[]): Promise<void> {
  for (const setUp of [SET_UPS.nodenext, SET_UPS['a bundler for ES2020 browsers']]) {
    await compile(project, NEWEST_COMPILER, setUp, entries);
  }
}
