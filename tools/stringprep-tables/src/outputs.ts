/** Which generated file is made from what. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { idnaModule } from './idna.js';
import { rfc3454Module, unassignedIn } from './rfc3454.js';
import { unicode17Module } from './unicode-17.js';
import { unicode32Module } from './unicode-3.2.js';

export const TABLES_FOLDER = new URL('../../../packages/stringprep/src/tables/', import.meta.url);

export const SOURCES = {
  rfc: 'stringprep/rfc3454-tables.txt',
  unicode32: 'stringprep/ucd-3.2/UnicodeData-3.2.0.txt',
  idna: 'idna/IdnaMappingTable.txt',
};

function read(folder: string, source: keyof typeof SOURCES): Promise<string> {
  return readFile(join(folder, SOURCES[source]), 'utf8');
}

/** Generators by file name. Each is given the folder that holds the sources. */
export const outputs = {
  'rfc3454.ts': async (folder: string) => rfc3454Module(await read(folder, 'rfc')),
  'unicode-3.2.ts': async (folder: string) => unicode32Module(await read(folder, 'unicode32')),
  'unicode-17.ts': unicode17Module,
  'idna.ts': async (folder: string) =>
    idnaModule(await read(folder, 'idna'), unassignedIn(await read(folder, 'rfc'))),
};
