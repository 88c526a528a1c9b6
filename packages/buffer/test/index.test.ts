import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('loading the root entry touches no stream or text global', () => {
  const source = `const touched = [];
    for (const name of ['ReadableStream', 'WritableStream', 'TextDecoder', 'TextEncoder', 'AbortSignal']) {
      Object.defineProperty(globalThis, name, { get: () => touched.push(name) });
    }
    await import('${new URL('../dist/index.js', import.meta.url).href}');
    console.log(JSON.stringify(touched));`;
  expect(
    execFileSync(process.execPath, ['--input-type=module', '--eval', source], { encoding: 'utf8' }),
  ).toBe('[]\n');
});
