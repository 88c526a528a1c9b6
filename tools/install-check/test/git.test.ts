import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { compileProbes } from '../src/compilers.js';
import { copyProbes, runProbe } from '../src/probes.js';
import { entries, expectScanner, expectWorking, expectXmlq, sandbox, SCANNER } from './expectations.js';

describe('the whole repository, installed from a git URL', () => {
  const project = sandbox.newProject();
  beforeAll(async () => {
    await project.run('npm install --prefer-offline "git+file://$1"', sandbox.repository);
    copyProbes(project);
  });

  test('has built the WebAssembly scanner', async () => {
    await expectScanner(project, await runProbe(project, SCANNER), 'WebAssembly');
  });

  test('gives xmlq', () => expectXmlq(project));

  test('has declarations that compile', () => compileProbes(project, entries));

  test('takes an optional peer later, and no development dependency with it', async () => {
    await project.run('npm install koffi');
    const has = (name) => existsSync(join(project.folder, 'node_modules', name));
    expect(['koffi', 'keyv', 'typescript', 'zod'].filter(has)).toEqual(['koffi']);
  });

  test.each(entries)('gives $specifier', (entry) => expectWorking(project, entry));
});
