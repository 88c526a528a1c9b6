import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'simd' } },
      {
        extends: true,
        test: {
          name: 'plain',
          setupFiles: 'test/support/without-kernel.ts',
          exclude: ['test/simd', 'test/xsd/{automaton,datatypes,real,w3c}.test.ts', 'node_modules'],
        },
      },
    ],
  },
});
