import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { globalSetup: 'test/global-setup.ts', testTimeout: 600_000, hookTimeout: 600_000 },
});
