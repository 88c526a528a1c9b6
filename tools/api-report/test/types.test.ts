import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

test('what users implement and extend compiles against the built declarations', async () => {
  const cwd = fileURLToPath(new URL('types', import.meta.url));
  const tsc = fileURLToPath(new URL('../../../node_modules/typescript/bin/tsc', import.meta.url));
  const outcome = await new Promise((resolve) => {
    execFile(process.execPath, [tsc], { cwd }, (error, report) => resolve({ report, error }));
  });
  expect(outcome).toEqual({ report: '', error: null });
});
