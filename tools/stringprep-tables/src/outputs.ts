/** Which generated file is made from what. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { rfc3454Module } from './rfc3454.js';
import { unicode15Module } from './unicode-15.js';
import { unicode17Module } from './unicode-17.js';
import { unicode32Module } from './unicode-3.2.js';

export const TABLES_FOLDER = new URL('../../../packages/stringprep/src/tables/', import.meta.url);

/** Generators by file name. `sources` is the folder that holds the RFC's tables and the Unicode 3.2 data. */
export const outputs = {
  'rfc3454.ts': async (sources: string) =>
    rfc3454Module(await readFile(join(sources, 'rfc3454-tables.txt'), 'utf8')),
  'unicode-3.2.ts': async (sources: string) =>
    unicode32Module(await readFile(join(sources, 'ucd-3.2', 'UnicodeData-3.2.0.txt'), 'utf8')),
  'unicode-15.ts': unicode15Module,
  'unicode-17.ts': unicode17Module,
};
