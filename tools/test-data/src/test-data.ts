/** `npm run data`: fetches the public sets of test data into a folder. */
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { fetchFile, readSources } from './files.js';
import { fetchXmlConformance } from './xml-conformance.js';

const XML_CONFORMANCE = 'xml-conformance';
const sources = readSources();
const setOf = (file: string): string => file.split('/')[0];
const SETS = [XML_CONFORMANCE, ...new Set(sources.map(({ file }) => setOf(file)))];
const USAGE = `usage: npm run data -- FOLDER [SET...] [--mirror URL]
  SET       any of ${SETS.join(', ')}; default: all
  --mirror  a server that has the files of GitHub at URL/owner/repository/commit/path`;

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      options: { mirror: { type: 'string' } },
      allowPositionals: true,
    });
    const [folder, ...sets] = positionals;
    const unknown = sets.find((set) => !SETS.includes(set));
    if (folder === undefined) throw new Error('name the folder to fill');
    if (unknown !== undefined) throw new Error(`there is no public set ${unknown}`);
    const server = values.mirror ?? 'https://raw.githubusercontent.com';
    return { folder: resolve(folder), sets: sets.length > 0 ? sets : SETS, server };
  } catch (error) {
    console.error(`data: ${reasonOf(error)}\n${USAGE}`);
    return process.exit(2);
  }
}

/** `fetch` says why it failed only in the cause. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.cause === undefined ? error.message : `${error.message}: ${reasonOf(error.cause)}`;
}

/** One failure does not stop the rest. */
async function attempt(name: string, work: () => void | Promise<void>): Promise<void> {
  try {
    await work();
    console.log(name);
  } catch (error) {
    console.error(`${name}: ${reasonOf(error)}`);
    process.exitCode = 1;
  }
}

const { folder, sets, server } = readArguments();
if (sets.includes(XML_CONFORMANCE)) {
  await attempt(XML_CONFORMANCE, () => fetchXmlConformance(join(folder, XML_CONFORMANCE)));
}
for (const source of sources.filter(({ file }) => sets.includes(setOf(file)))) {
  await attempt(source.file, () => fetchFile(source, folder, server));
}
console.log(process.exitCode ? 'Run this again to fetch what is missing.' : `Set X_TEST_DATA to ${folder}`);
