import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { publicPackages } from '@x/workspace/packages';
import { expect, inject } from 'vitest';
import { runProbe } from '../src/probes.js';
import { Sandbox } from '../src/sandbox.js';

export const sandbox = new Sandbox(inject('sandbox'));
export const libraries = publicPackages().filter(({ exports }) => exports);

/** What a probe gave is what it expects. */
export function expectPassed({ actual, expected, pattern }) {
  if (pattern === undefined) expect(actual).toBe(expected ?? 'the probe exports no `expected`');
  else expect(actual).toMatch(new RegExp(...pattern));
}

/** The entry's compiled probe works, and `require` gives the very exports that `import` does. */
export async function expectWorking(project, entry) {
  expectPassed(await runProbe(project, entry));
  const script = `
    const required = require(process.argv[1]);
    import(process.argv[1]).then((imported) => {
      assert.notDeepEqual(Object.keys(imported), []);
      assert.deepStrictEqual({ ...required }, { ...imported });
    });`;
  await project.run('node --input-type=commonjs --eval "$1" "$2"', script, entry.specifier);
}

export const PLAY = '<PLAY><SPEAKER>Ann</SPEAKER><SPEAKER>Bob</SPEAKER><SPEAKER>Ann</SPEAKER></PLAY>';

/** Matches a whole tally of `//SPEAKER` over so many copies of `PLAY`. */
export function tallyOf(copies) {
  return expect.stringMatching(new RegExp(`^ *${2 * copies}\\s+Ann\\n *${copies}\\s+Bob\\n$`));
}

/** `xmlq` works, with its worker threads and its outside dependencies. */
export async function expectXmlq(project, program = 'node_modules/.bin/xmlq') {
  writeFileSync(join(project.folder, 'a.xml.gz'), gzipSync(PLAY));
  writeFileSync(join(project.folder, 'b.xml'), `<?xml version="1.0" encoding="Shift_JIS"?>${PLAY}`);
  expect(await project.run('"$1" tally --jobs 2 //SPEAKER a.xml.gz b.xml', program)).toEqual(tallyOf(2));
  const { version } = publicPackages().find(({ name }) => name === '@x/xmlq');
  expect(await project.run('"$1" --version', program)).toContain(version);
}
