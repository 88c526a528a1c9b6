import { defineConfig } from 'vitest/config';

// Each process has its own, shorter limit, whose failure names the page and line.
export default defineConfig({ test: { testTimeout: 300_000, hookTimeout: 60_000 } });
