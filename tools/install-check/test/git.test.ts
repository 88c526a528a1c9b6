import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf } from '@x/workspace/packages';
import { beforeAll, describe, expect, test } from 'vitest';
import { compileProbes } from '../src/probes.js';
import { expectWorking, expectXmlq, libraries, sandbox } from './expectations.js';

describe('the whole repository, installed from a git URL', () => {
  const entries = libraries.flatMap(entriesOf);
  const project = sandbox.newProject();
  beforeAll(() => project.run('npm install "git+file://$1"', sandbox.repository));

  test('gives xmlq', () => expectXmlq(project));

  test('has declarations that compile', () => compileProbes(project, entries));

  test('takes an optional peer later, and no development dependency with it', async () => {
    await project.run('npm install koffi');
    const has = (name) => existsSync(join(project.folder, 'node_modules', name));
    expect(['koffi', 'keyv', 'typescript', 'zod'].filter(has)).toEqual(['koffi']);
  });

  test.each(entries)('gives $specifier', (entry) => expectWorking(project, entry));
});
