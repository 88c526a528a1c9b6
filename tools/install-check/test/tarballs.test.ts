import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { entriesOf, publicPackages, readManifest, root, withDependencies } from '@x/workspace/packages';
import { beforeAll, describe, expect, test } from 'vitest';
import { compileProbes } from '../src/compilers.js';
import { peerOf, probeOf, runProbe } from '../src/probes.js';
import {
  expectScanner,
  expectWorking,
  expectXmlq,
  libraries,
  sandbox,
  SCANNER,
  xmlq,
} from './expectations.js';

const here = sandbox.shellIn(join(import.meta.dirname, '..'));

describe.each(publicPackages())('the tarball of $name', (each) => {
  const tarball = sandbox.tarballOf(each);

  test('holds the build, a README and the licence, and nothing else', async () => {
    const files = (await here.run('tar -tzf "$1"', tarball)).trim().split('\n');
    const others = files.filter(
      (file) => !/^package\/(?:dist\/.*\.(?:c?js|d\.ts)|dist\/cjs\/package\.json|CHANGELOG\.md)$/.test(file),
    );
    expect(others.sort()).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json']);
  });

  test('satisfies publint', async () => {
    expect(await here.run('node_modules/.bin/publint --strict "$1"', tarball)).toContain('All good');
  });

  if (each.exports)
    test('satisfies attw', async () => {
      const script = 'node_modules/.bin/attw --no-definitely-typed "$1"';
      expect(await here.run(script, tarball)).not.toContain('does not contain types');
    });
});

describe.each(libraries)('$name, installed alone', (library) => {
  const entries = entriesOf(library);
  let project;
  beforeAll(async () => {
    project = await sandbox.install(library);
  });

  test('brings no other @x package than it needs', () => {
    const installed = readdirSync(join(project.folder, 'node_modules/@x')).map((name) => `@x/${name}`);
    expect(new Set(installed)).toEqual(new Set(withDependencies([library]).map(({ name }) => name)));
  });

  const needsOurs = (entry) => peerOf(entry)?.startsWith('@x/') ?? false;
  test('has declarations that compile', () =>
    compileProbes(
      project,
      entries.filter((entry) => !needsOurs(entry)),
    ));

  if (library.name === '@x/xml-dom') {
    test('scans with WebAssembly, and gives the same results under --jitless', async () => {
      await expectScanner(project, await runProbe(project, SCANNER), 'WebAssembly');
    });
  }

  for (const entry of entries) {
    const peer = peerOf(entry);
    if (peer === undefined) {
      test(`${entry.specifier} works`, () => expectWorking(project, entry));
      continue;
    }
    test(`${entry.specifier} asks for ${peer}, and works with it`, async () => {
      await expect(runProbe(project, probeOf(entry))).rejects.toThrow(new RegExp(`Error.*package '?${peer}`));
      const ours = libraries.find(({ name }) => name === peer);
      const source = ours ? sandbox.tarballOf(ours) : `${peer}@${library.peerDependencies[peer]}`;
      await project.run('npm install --prefer-offline "$1"', source);
      await expectWorking(project, entry);
      if (ours) await compileProbes(project, [entry]);
    });
  }
});

describe('xmlq', () => {
  const tarballs = withDependencies([xmlq]).map((each) => sandbox.tarballOf(each));

  test('works in a project', async () => expectXmlq(await sandbox.install(xmlq)));

  test('works installed globally', async () => {
    const shell = sandbox.newFolder();
    await shell.run('npm install --global --prefix "$PWD/global" "$@" fflate @exodus/bytes', ...tarballs);
    await expectXmlq(shell, 'global/bin/xmlq');
  });

  test('works in a pnpm project that lists the tarballs under overrides', async () => {
    const project = sandbox.newProject();
    const lines = publicPackages().map((each) => `  '${each.name}': 'file:${sandbox.tarballOf(each)}'\n`);
    writeFileSync(join(project.folder, 'pnpm-workspace.yaml'), `overrides:\n${lines.join('')}`);
    await project.run('npx --yes "$1" add "$2"', readManifest(root).packageManager, sandbox.tarballOf(xmlq));
    await expectXmlq(project);
  });
});
