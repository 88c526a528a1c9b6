import { gzipSync } from 'node:zlib';
import { entriesOf, publicPackages } from '@x/workspace/packages';
import { expect, inject } from 'vitest';
import { probeOf, runProbe } from '../src/probes.js';
import { Sandbox } from '../src/sandbox.js';

export const sandbox = new Sandbox(inject('sandbox'));
export const libraries = publicPackages().filter(({ exports }) => exports);
export const xmlq = publicPackages().find(({ name }) => name === '@x/xmlq');
export const entries = libraries.flatMap(entriesOf);

/** What a probe gave is what it expects. */
export function expectPassed({ actual, expected, pattern }) {
  if (pattern === undefined) expect(actual).toBe(expected ?? 'the probe exports no `expected`');
  else expect(actual).toMatch(new RegExp(...pattern));
}

/** The entry's probe works, and `require` gives the very exports that `import` does. */
export async function expectWorking(project, entry) {
  expectPassed(await runProbe(project, probeOf(entry)));
  const script = `
    const required = require(process.argv[1]);
    import(process.argv[1]).then((imported) => {
      assert.notDeepEqual(Object.keys(imported), []);
      // A module that names its 'module.exports' gives require that value, and not its namespace.
      if ('module.exports' in imported) assert.strictEqual(required, imported['module.exports']);
      else for (const name in imported) assert.strictEqual(required[name], imported[name], name);
    });`;
  await project.run('node --input-type=commonjs --eval "$1" "$2"', script, entry.specifier);
}

export const SCANNER = 'programs/scanner';
/** The prolog, faults and the edges of a stream's records are left to the TypeScript scanner. */
const MOST = 0.5;

/** A report of the scanner program shows that this scanner ran, and has the results of Node without WebAssembly. */
export async function expectScanner(project, { actual, scans }, scanner) {
  const plain = await runProbe(project, SCANNER, 'node --jitless');
  expect(plain.actual).toMatch(/^parse: [\d.]+\nparse: XmlError: 2003:4: /);
  expect(new Set(Object.values(plain.scans))).toEqual(new Set([0]));
  expect(actual).toBe(plain.actual);
  if (scanner === 'TypeScript') expect(scans).toEqual(plain.scans);
  else for (const way in plain.scans) expect(scans[way], way).toBeGreaterThan(MOST);
}

/** The xmlq that `command` starts tallies on WebAssembly. */
export async function expectXmlqScanner(shell, command) {
  shell.write('long.xml', `<PLAYS>${PLAY.repeat(1000)}</PLAYS>`);
  const counter = new URL('../programs/report-scans.js', import.meta.url).href;
  const script = `NODE_OPTIONS="--import=$1" ${command} tally //SPEAKER long.xml`;
  const { status, stdout, stderr } = await shell.attempt(script, counter);
  expect([status, stdout]).toEqual([0, tallyOf(1000)]);
  expect(Number(stderr), stderr).toBeGreaterThan(MOST * 1000 * PLAY.length);
}

export const PLAY = '<PLAY><SPEAKER>Ann</SPEAKER><SPEAKER>Bob</SPEAKER><SPEAKER>Ann</SPEAKER></PLAY>';

/** Matches a whole tally of `//SPEAKER` over so many copies of `PLAY`. */
export function tallyOf(copies) {
  return expect.stringMatching(new RegExp(`^ *${2 * copies}\\s+Ann\\n *${copies}\\s+Bob\\n$`));
}

/** `xmlq` works, with its worker threads and its outside dependencies. */
export async function expectXmlq(project, program = 'node_modules/.bin/xmlq', version = xmlq.version) {
  project.write('a.xml.gz', gzipSync(PLAY));
  project.write('b.xml', `<?xml version="1.0" encoding="Shift_JIS"?>${PLAY}`);
  expect(await project.run('"$1" tally --jobs 2 //SPEAKER a.xml.gz b.xml', program)).toEqual(tallyOf(2));
  await expectXmlqScanner(project, program);
  expect(await project.run('"$1" --version', program)).toContain(version);
}
