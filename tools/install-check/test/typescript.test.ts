import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf, readManifest, root } from '@x/workspace/packages';
import { beforeAll, describe, expect, test } from 'vitest';
import { compile, compilePrograms, NEWEST_COMPILER, SET_UPS } from '../src/compilers.js';
import { TOOLS } from '../src/tools.js';
import { entries, libraries, sandbox } from './expectations.js';

let project;
beforeAll(async () => {
  project = await sandbox.installAll(...TOOLS.compilers);
});

const OLDEST = 'node_modules/typescript-oldest/bin/tsc';
const ALL = Object.keys(SET_UPS);
// TypeScript 7 has dropped node10, so 5.9 stands in for it there.
const NODE10 = 'node10 for ES2020';

describe.each([
  ['the oldest TypeScript', OLDEST, ALL],
  ['TypeScript 5.9', 'node_modules/typescript-5/bin/tsc', [NODE10, 'a bundler for ES2020 browsers']],
  ['the newest TypeScript', NEWEST_COMPILER, ALL.filter((name) => name !== NODE10)],
])('%s', (_, compiler, names) => {
  test.each(names)('compiles every probe with %s', (name) =>
    compile(project, compiler, SET_UPS[name], entries),
  );

  test('lets the bytes that the packages allocate go to the web’s APIs', () =>
    compilePrograms(project, compiler, SET_UPS['a bundler for ES2020 browsers'], ['programs/bytes']));
});

// Together, one package's references to TypeScript's libraries could make up for another's.
test.each(libraries)('the oldest TypeScript compiles $name by itself', (library) =>
  compile(project, OLDEST, SET_UPS['a bundler for ES2020 browsers'], entriesOf(library)),
);

test('the docs name that oldest version', () => {
  const { version } = readManifest(join(project.folder, 'node_modules/typescript-oldest'));
  const page = readFileSync(join(root, 'docs/installation.md'), 'utf8');
  expect(page).toContain(`TypeScript ${version.replace(/\.\d+$/, '')} or later`);
});
