import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

/** Counting coverage makes the TypeScript scanner slow, and these tests reach all that runs only without the kernel. */
const FOR_COVERAGE = {
  include: ['test/parse/{conformance,content,input}.test.ts', 'test/stream/check.test.ts'],
};

const ENTRY = /^.*\/src\/(index|canonical|extract|html-entities|xsd|xsd-node)\.js$/;

/** The quick tests that import nothing of the package but its entry points. They also run on the build for Node. */
function testsOfEntries() {
  const files = readdirSync(join(import.meta.dirname, 'test'), { recursive: true }).map((file) =>
    join('test', file),
  );
  return files.filter((file) => {
    if (!file.endsWith('.test.ts') || /node-build|types|scale|simd|automaton|datatypes|real|w3c/.test(file))
      return false;
    const imports =
      readFileSync(join(import.meta.dirname, file), 'utf8').match(/(?<=')[./]+\/src\/.*\.js/g) ?? [];
    return imports.every((path) => ENTRY.test(path));
  });
}

const NODE_BUILD = {
  extends: true,
  resolve: { alias: [{ find: ENTRY, replacement: join(import.meta.dirname, 'dist/node/$1.js') }] },
  test: { name: 'built', include: testsOfEntries(), server: { deps: { external: [/dist\/node\//] } } },
};

export default defineConfig({
  test: {
    testTimeout: 120_000,
    // These tests take longer than any other package's, and would otherwise end alone on one core.
    maxWorkers: '100%',
    projects: [
      { extends: true, test: { name: 'simd' } },
      {
        extends: true,
        test: {
          name: 'plain',
          setupFiles: 'test/support/without-kernel.ts',
          exclude: ['test/simd', 'test/xsd/{automaton,datatypes,real,w3c}.test.ts', 'node_modules'],
          ...(process.argv.includes('--coverage') && FOR_COVERAGE),
        },
      },
      ...(process.argv.includes('--coverage') ? [] : [NODE_BUILD]),
    ],
  },
});
