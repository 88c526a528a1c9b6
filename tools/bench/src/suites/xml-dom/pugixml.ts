/** The native yardstick, where a C++ compiler and pugixml are installed. */
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Contender, Timed } from '../../measure.js';

/** Compiles into `folder`, and returns a maker of contenders; none if that fails. */
export function compilePugixml(folder: string): (bytes: Uint8Array) => Contender[] {
  const source = fileURLToPath(new URL('../../../src/suites/xml-dom/pugixml.cpp', import.meta.url));
  const program = join(folder, 'pugixml');
  if (spawnSync('c++', ['-O2', source, '-o', program, '-lpugixml']).status !== 0) {
    console.error('pugixml is left out: it needs a C++ compiler and libpugixml-dev');
    return () => [];
  }
  return (bytes) => {
    const run = (): Timed<number> => {
      // A fixed threshold keeps malloc from returning its pages after every parse.
      const env = { MALLOC_TRIM_THRESHOLD_: '1000000000', MALLOC_MMAP_THRESHOLD_: '33554432' };
      const [seconds, elements] = execFileSync(program, { input: bytes, env })
        .toString()
        .split(' ')
        .map(Number);
      return new Timed(seconds, elements);
    };
    return [{ name: 'pugixml (C++)', run }];
  };
}
