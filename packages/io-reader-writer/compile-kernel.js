/** Compiles src/simd/kernel to WebAssembly, and writes the bytes as a module for the bundler to embed. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';

const read = (name) => readFileSync(join(import.meta.dirname, 'src', name), 'utf8').replaceAll(".js';", "';");
const names = ['simd/kernel/index.ts', 'simd/layout.ts'];

/** Node 20 inlines no WebAssembly itself. */
class Inlining {
  afterCompile() {
    this.binaryen.setAlwaysInlineMaxSize(500);
  }
}

let binary;
const flags = '-O3 --enable simd --runtime stub --noAssert --use abort= --initialMemory 18 -o kernel.wasm';
const { error } = await asc.main([names[0], ...flags.split(' ')], {
  stderr: process.stderr,
  transforms: [Inlining],
  readFile: (name) => (names.includes(name) ? read(name) : null),
  writeFile: (_name, bytes) => (binary = bytes),
});
if (error) throw error;
writeFileSync(
  join(import.meta.dirname, 'generated/kernel.js'),
  `export const KERNEL = [${binary.join()}];\n`,
);
