import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { asWritten, portable, reachableDeclarations } from '../src/declarations.js';
import { temporaryFolder } from './skeleton.js';

function reachable(files) {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'a'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.d.ts`), text);
  return [...reachableDeclarations(folder, ['index.d.ts']).keys()];
}

test('the files that an entry point reaches are published, and no others', () => {
  const files = {
    index: "/** import { x } from './absent.js' */\nexport * from './a/b.js';",
    'a/b': 'export declare const c: import("../c.js").C;',
    c: "import type { ByteBuffer } from '@x/buffer';\nimport './index.js';",
    unused: "export * from '@x/internal';",
  };
  expect(reachable(files)).toEqual(['index.d.ts', 'a/b.d.ts', 'c.d.ts']);
});

test('a published declaration may not refer to the private package', () => {
  const files = { index: "export * from './c.js';", c: "import { Signal } from '@x/internal';" };
  expect(() => reachable(files)).toThrow('c.d.ts is published, but refers to @x/internal');
});

test('views lose the type argument that older compilers refuse, but not in comments', () => {
  const comment = '/** Uint8Array<ArrayBuffer> */';
  const text = portable(
    `${comment} Uint8Array<ArrayBuffer> Int32Array<Memory | SharedArrayBuffer> DataView<ArrayBuffer>`,
  );
  expect(text).toBe(`${comment} ReturnType<Uint8Array['slice']> Int32Array DataView`);
  expect(asWritten(text)).toBe(`${comment} Uint8Array<ArrayBuffer> Int32Array DataView`);
});
