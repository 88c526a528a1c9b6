/**
 * Compiles src/simd/kernel to WebAssembly, and writes it as a module for the bundler to embed.
 * Arguments go to the compiler: `--debug --textFile kernel.wat` shows the result with its names.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';

const FLAGS = [
  '-O3 --enable simd --runtime stub --noAssert --use abort=',
  // Growing a memory detaches its buffer, and from then on V8 checks every typed array in the process for that.
  '--initialMemory 32 --maximumMemory 32',
  // It is about functions that return a block of bytes to JavaScript, and none does.
  '--disableWarning 112',
].join(' ');
const OUTPUT = 'kernel.wasm';

/** Functions that seldom run. They stay out of the hot loop, and leave it the registers. */
const SELDOM_RUN = [
  'vocabulary/find',
  'namespaces/bind',
  'namespaces/resolveAfresh',
  'namespaces/unbind',
  'attributes/findQuote',
  'attributes/holdsSpace',
  'attributes/resolveAttributes',
  'references/skipReference',
  'leaves/scanCommentOrCdata',
  'leaves/scanInstruction',
  'prolog/scanProlog',
  'prolog/skipLiteralOf',
];

/** Node 20 inlines no WebAssembly itself, so all other functions are inlined here. */
class Inlining {
  afterCompile(module) {
    const { binaryen } = this;
    for (const name of SELDOM_RUN) {
      if (!module.getFunction(`src/simd/kernel/${name}`)) throw new Error(`the kernel has no ${name}`);
      binaryen.setPassArgument('no-inline', `src/simd/kernel/${name}`);
      module.runPasses(['no-inline']);
    }
    binaryen.setAlwaysInlineMaxSize(2000);
    module.runPasses(['precompute', 'inlining-optimizing']);
  }
}

const { error } = await asc.main(
  ['src/simd/kernel/index.ts', '--outFile', OUTPUT, ...FLAGS.split(' '), ...process.argv.slice(2)],
  {
    stderr: process.stderr,
    transforms: [Inlining],
    // The kernel shares files with the TypeScript side, whose imports end in .js.
    readFile(name) {
      const path = join(import.meta.dirname, name);
      return existsSync(path) ? readFileSync(path, 'utf8').replaceAll(".js';", "';") : null;
    },
    writeFile(name, bytes) {
      if (name !== OUTPUT) return writeFileSync(name, bytes);
      // The bundler would move a bare string into the function that uses it, where the engine would read it twice.
      const text = `export const KERNEL = { base64: '${Buffer.from(bytes).toString('base64')}' };\n`;
      writeFileSync(join(import.meta.dirname, 'generated/kernel.js'), text);
    },
  },
);
if (error) throw error;
