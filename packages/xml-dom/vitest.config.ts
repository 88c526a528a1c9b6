import { defineConfig } from 'vitest/config';

/** Counting coverage makes the TypeScript scanner slow, and these tests reach all that runs only without the kernel. */
const FOR_COVERAGE = {
  include: ['test/parse/{conformance,content,input}.test.ts', 'test/stream/check.test.ts'],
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
    ],
  },
});
