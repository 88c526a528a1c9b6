import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { completed, NODE_RANGE } from '../src/manifests.js';
import { publicPackages, readManifest, root, withDependencies } from '../src/packages.js';

const packages = publicPackages();
const manifest = readManifest(root);

test('the root links every public package, for an install from git', () => {
  const links = packages.map(({ name, folder }) => [name, `file:${folder}`]);
  expect(manifest.peerDependencies).toEqual(Object.fromEntries(links));
});

test('the root repeats their outside dependencies, which npm does not install for a link', () => {
  const outside = packages
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !name.startsWith('@x/'));
  expect(new Set(Object.entries(manifest.dependencies ?? {}).map(String))).toEqual(
    new Set(outside.map(String)),
  );
});

test.each(packages)('$name names other packages by ranges that npm understands', (each) => {
  const ranges = Object.values({ ...each.dependencies, ...each.devDependencies, ...each.peerDependencies });
  expect(ranges.filter((range) => /^(?!npm:).*:/.test(range))).toEqual([]);
});

test.each(packages)('$name has the fields that follow from its entry points', (each) => {
  expect(each, 'Run `npm run manifests`').toEqual(completed(each));
});

test('the root admits the same releases of Node', () => expect(manifest.engines.node).toBe(NODE_RANGE));

test('a package is listed after all that it needs', () => {
  const wanted = packages.filter(({ name }) => name === '@x/io-reader-writer');
  const names = withDependencies(wanted).map(({ name }) => name);
  expect(names).toEqual(['@x/buffer', '@x/format', '@x/io-reader-writer']);
});

test('the lockfile takes no @x package from a registry, and names no registry', () => {
  const lines = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8').split('\n');
  // A deprecation notice is its author's text, and may hold a link.
  const faults = lines.filter((line) => /@x\/[\w-]+@|:\/\//.test(line) && !/^\s*deprecated:/.test(line));
  expect(faults).toEqual([]);
});
