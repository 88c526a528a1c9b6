import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allPackages, readManifest, root } from '../src/packages.js';
import { runTool, skeleton } from './skeleton.js';

/** Runs `changeset version`, checks what must hold after any release, and returns the kind of each bump. */
function release(addChangesets) {
  const workspace = skeleton();
  symlinkSync(join(root, 'node_modules'), join(workspace, 'node_modules'), 'junction');
  addChangesets(join(workspace, '.changeset'));
  runTool(workspace, '@changesets/cli/bin.js', ['version']);

  const after = allPackages(workspace);
  expect(staleRanges(after)).toEqual([]);
  expect(readManifest(workspace)).toEqual(readManifest(root));

  const bumps = {};
  for (const { name, version, folder } of after) {
    const old = readManifest(join(root, folder)).version.split('.');
    const kind = ['major', 'minor', 'patch'].find((_, i) => version.split('.')[i] !== old[i]);
    if (kind === undefined) continue;
    bumps[name] = kind;
    expect(readFileSync(join(workspace, folder, 'CHANGELOG.md'), 'utf8')).toContain(`## ${version}`);
  }
  return bumps;
}

/** A caret range admits the later versions that share its first part that is not zero. */
function admits(range, version) {
  const series = (text) => /^(0\.)*\d+/.exec(text)?.[0];
  const floor = range.slice(1);
  const isLater = version.localeCompare(floor, 'en', { numeric: true }) >= 0;
  return range === 'workspace:*' || (range.startsWith('^') && series(floor) === series(version) && isLater);
}

function staleRanges(packages) {
  return packages.flatMap((user) => {
    const ranges = { ...user.dependencies, ...user.devDependencies };
    return packages
      .filter(({ name, version }) => name in ranges && !admits(ranges[name], version))
      .map(({ name, version }) => `${user.name} wants ${name}@${ranges[name]}, not ${version}`);
  });
}

test.each([
  ['@x/buffer', 'patch', []],
  ['@x/xmlq', 'major', []],
  ['@x/argparser', 'major', ['@x/xmlq']],
  ['@x/format', 'major', ['@x/io-reader-writer', '@x/xmlq']],
])('a change to %s (%s) also bumps only %j', (name, kind, followers) => {
  const changeset = `---\n'${name}': ${kind}\n---\n\nA change.\n`;
  const bumps = release((folder) => writeFileSync(join(folder, 'change.md'), changeset));
  expect(bumps).toEqual({ [name]: kind, ...Object.fromEntries(followers.map((each) => [each, 'patch'])) });
});

test('the pending changesets apply, and bump no private package', () => {
  const bumps = release((folder) => cpSync(join(root, '.changeset'), folder, { recursive: true }));
  expect(allPackages().filter((each) => each.private && each.name in bumps)).toEqual([]);
});
