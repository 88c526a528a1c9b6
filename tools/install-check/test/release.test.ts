import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { allPackages, publicPackages, withDependencies } from '@x/workspace/packages';
import { beforeAll, describe, expect, test } from 'vitest';
import { startRegistry } from '../src/registry.js';
import { expectXmlq, sandbox } from './expectations.js';

describe('releases to a local registry', () => {
  let clone;
  let registry;
  const inClone = () => allPackages(clone.folder).filter((each) => !each.private);
  const versionOf = (wanted) => inClone().find(({ name }) => name === wanted).version;

  /** The steps of CONTRIBUTING.md. Publishes each version that the registry lacks, and returns those names. */
  async function release() {
    await clone.run('npm run changeset -- version && npm run pack');
    const published = [];
    for (const each of inClone()) {
      const { versions = {} } = await (await fetch(registry.url + each.name)).json();
      if (each.version in versions) continue;
      const tarball = sandbox.tarballOf(each, clone.folder);
      await sandbox
        .newFolder()
        .run('npm publish "$@"', tarball, `--registry=${registry.url}`, ...registry.npmOptions);
      published.push(each.name);
    }
    return published;
  }

  async function projectWith(name) {
    const project = sandbox.newProject();
    await project.run('npm install "$@"', name, ...registry.npmOptions);
    return project;
  }

  /** The version of each package in a project, nested copies included. */
  function installedIn({ folder }) {
    const { packages } = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'));
    const entries = Object.entries(packages).filter(([path]) => path !== '');
    return Object.fromEntries(
      entries.map(([path, { version }]) => [path.slice('node_modules/'.length), version]),
    );
  }

  beforeAll(async () => {
    [clone, registry] = await Promise.all([sandbox.newClone(), startRegistry(sandbox.newProject())]);
    return () => registry.close();
  });

  test('the first takes up the pending changesets, and gives each package a changelog', async () => {
    expect(await release()).toEqual(publicPackages().map(({ name }) => name));
    expect(readdirSync(join(clone.folder, '.changeset'))).toEqual(['config.json']);
    for (const { folder, version } of inClone()) {
      expect(readFileSync(join(clone.folder, folder, 'CHANGELOG.md'), 'utf8')).toContain(`## ${version}\n`);
    }
  });

  test.each(publicPackages())(
    'installing $name brings its own dependencies and nothing else',
    async (each) => {
      const needed = withDependencies([each]).flatMap(({ dependencies = {} }) => Object.keys(dependencies));
      const project = await projectWith(each.name);
      expect(new Set(Object.keys(installedIn(project)))).toEqual(new Set([each.name, ...needed]));
      if (each.name === '@x/xmlq') await expectXmlq(project, undefined, versionOf(each.name));
      else await project.run('node --eval "require(process.argv[1])" "$1"', each.name);
    },
  );

  test('a patch to @x/buffer releases that alone, and reaches a user of @x/xml-dom', async () => {
    const project = await projectWith('@x/xml-dom');
    const before = installedIn(project);
    appendFileSync(join(clone.folder, 'packages/buffer/src/index.ts'), 'export const isPatched = true;\n');
    clone.write('.changeset/patch.md', "---\n'@x/buffer': patch\n---\n\nA fix.\n");
    expect(await release()).toEqual(['@x/buffer']);

    await project.run('npm update --prefer-online "$@"', ...registry.npmOptions);
    expect(installedIn(project)).toEqual({ ...before, '@x/buffer': versionOf('@x/buffer') });
    expect(await project.run(`node --print 'require("@x/buffer").isPatched'`)).toBe('true\n');
  });
});
