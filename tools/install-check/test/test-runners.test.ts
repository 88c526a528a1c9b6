import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { probeOf, REPORT } from '../src/probes.js';
import { forNode } from '../src/programs.js';
import { TOOLS } from '../src/tools.js';
import { entries, expectPassed, sandbox } from './expectations.js';

const paths = [...entries.map(probeOf), 'programs/realms'];
let project;

/** A user's test file, in which each test loads a probe and leaves its report in `reports`. */
function testFile(load) {
  const tests = paths.map((path) => {
    const name = basename(path);
    return `test('${name}', async () => {
      const report = (${REPORT})(await (${load(`./${name}`)}).run());
      process.getBuiltinModule('node:fs').writeFileSync('reports/${name}', report);
    }, 60_000);`;
  });
  return tests.join('\n');
}

beforeAll(async () => {
  project = await sandbox.installAll(...TOOLS.jest, ...TOOLS.vitest);
  project.write('package.json', '{ "private": true }');
  for (const path of paths) {
    project.write(`for-jest/${basename(path)}.js`, forNode(path, 'commonjs'));
    project.write(`for-vitest/${basename(path)}.mjs`, forNode(path, 'module'));
  }
  project.write(
    'for-jest/all.test.js',
    testFile((path) => `require('${path}.js')`),
  );
  project.write(
    'for-vitest/all.test.mjs',
    testFile((path) => `await import('${path}.mjs')`),
  );
});

describe.each([
  'jest for-jest',
  'jest for-jest --env=jsdom',
  'vitest run for-vitest --globals --environment=jsdom',
  'vitest run for-vitest --globals --environment=jsdom --pool=vmThreads',
])('%s', (command) => {
  let outcome;
  beforeAll(async () => {
    rmSync(join(project.folder, 'reports'), { recursive: true, force: true });
    outcome = await project.attempt(`mkdir reports && node_modules/.bin/${command} 2>&1`);
  });

  test('passes', () => expect(outcome.status, outcome.stdout).toBe(0));

  test.each(paths)('gives the right result for %s', (path) => {
    expectPassed(JSON.parse(readFileSync(join(project.folder, 'reports', basename(path)), 'utf8')));
  });
});
