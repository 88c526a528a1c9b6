/** The native yardstick, where a C++ compiler and pugixml are installed. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Contender, Timed } from '../../measure.js';

function hasPugixml(): boolean {
  return (
    spawnSync('c++', ['-print-file-name=libpugixml.so'], { encoding: 'utf8' }).stdout?.startsWith('/') ??
    false
  );
}

/** A maker of contenders, which compile into `folder`; of none, if pugixml is not installed. */
export function pugixmlIn(folder: string): (bytes: Uint8Array) => Contender[] {
  const source = fileURLToPath(new URL('../../../src/suites/xml-dom/pugixml.cpp', import.meta.url));
  const program = join(folder, 'pugixml');
  const prepare = (): void => {
    if (!existsSync(program)) execFileSync('c++', ['-O2', source, '-o', program, '-lpugixml']);
  };
  if (!hasPugixml()) return () => [];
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
    return [{ name: 'pugixml (C++)', prepare, run }];
  };
}
