import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { publicPackages } from '../src/packages.js';
import { runTool, skeleton } from './skeleton.js';

const publicNames = publicPackages().map(({ name }) => name);

function plan(workspace, env = {}) {
  return JSON.parse(runTool(workspace, 'turbo/bin/turbo', ['run', 'test', '--dry=json'], env)).tasks;
}

/** The public packages' tasks that `after` would not find in the cache of `before`. */
function misses(before, after) {
  const cached = new Set(before.map(({ hash }) => hash));
  return after
    .filter((task) => publicNames.includes(task.package) && !cached.has(task.hash))
    .map(({ taskId }) => taskId.slice('@x/'.length))
    .sort();
}

const both = (...names) => names.flatMap((name) => [`${name}#build`, `${name}#test`]);

test.each([
  ['packages/format/src/new.ts', both('format', 'io-reader-writer', 'xmlq')],
  ['packages/argparser/src/new.ts', both('argparser', 'xmlq')],
  ['packages/buffer/test/new.test.ts', ['buffer#test']],
  ['docs/new.md', []],
])('a change to %s reruns only what depends on it', (file, expected) => {
  const workspace = skeleton();
  const before = plan(workspace);
  mkdirSync(dirname(join(workspace, file)), { recursive: true });
  writeFileSync(join(workspace, file), '// new\n');
  expect(misses(before, plan(workspace))).toEqual(expected);
});

test('another version of Node reruns every test, and no build', () => {
  const workspace = skeleton();
  const [before, after] = ['v20', 'v24'].map((version) => plan(workspace, { X_NODE_VERSION: version }));
  expect(misses(before, after)).toEqual(publicNames.map((name) => `${name.slice('@x/'.length)}#test`).sort());
});

test.skipIf(!process.env.X_NODE_VERSION)('tests run on the Node that started `npm test`', () => {
  expect(process.version).toBe(process.env.X_NODE_VERSION);
});
