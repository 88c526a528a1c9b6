import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { circlesOf } from '../src/circles.js';
import { importsIn } from '../src/imports.js';
import { allPackages, root } from '../src/packages.js';
import { temporaryFolder } from './skeleton.js';

test.each(allPackages())('the imports of $name run one way', ({ folder }) => {
  expect(circlesOf(importsIn(join(root, folder, 'src')))).toEqual([]);
});

test('the packages depend on each other one way', () => {
  const needs = allPackages().map(({ name, dependencies, devDependencies, peerDependencies }) => [
    name,
    Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies }).filter((each) =>
      each.startsWith('@x/'),
    ),
  ]);
  expect(circlesOf(new Map(needs))).toEqual([]);
});

test.each([
  ['syntax', /^(?:tree|simd|parse|stream|query|xpath|edit|print|object)\//],
  ['tree', /^(?:simd|parse|stream|query|xpath|edit|print|object)\//],
  ['simd', /^(?:parse|stream|query|xpath|edit|print|object)\//],
  ['parse', /^(?:stream|query|xpath|edit|print|object)\//],
  ['print', /^edit\//],
  ['stream', /^edit\//],
])('in @x/xml-dom, %s/ imports nothing that matches %s', (layer, above) => {
  const files = [...importsIn(join(root, 'packages/xml-dom/src'))].filter(([file]) =>
    file.startsWith(`${layer}/`),
  );
  expect(files).not.toEqual([]);
  const upward = files.flatMap(([file, targets]) =>
    targets.filter((target) => above.test(target)).map((target) => `${file} imports ${target}`),
  );
  expect(upward).toEqual([]);
});

describe('the check', () => {
  function circlesIn(files) {
    const folder = temporaryFolder();
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return circlesOf(importsIn(folder));
  }

  test.each([
    ['b.ts', "import { a } from './a.js';"],
    ['b.ts', "import { a } from './a';"],
    ['b.ts', "import type { A } from './a.js';"],
    ['b.ts', "export type { A } from './a.js';"],
    ['b.ts', "export * from './a.js';"],
    ['b.ts', "type A = import('./a.js').A;"],
    ['b.ts', "const load = () => import('./a.js');"],
    ['b.js', "/** @type {Set<import('./a.js').A>} */ let a;"],
  ])('finds a circle that %s closes with %s', (name, text) => {
    expect(circlesIn({ 'a.ts': "import './b.js';", [name]: text })).toEqual([
      `a.ts imports ${name}; ${name} imports a.ts`,
    ]);
  });

  test('finds two folders that import each other through unrelated files', () => {
    const files = {
      'p/x/a.ts': "import '../y/b.js';",
      'p/y/b.ts': '',
      'p/y/c.ts': "import '../x/d.js';",
      'p/x/d.ts': '',
    };
    expect(circlesIn(files)).toEqual(['p/x/a.ts imports p/y/b.ts; p/y/c.ts imports p/x/d.ts']);
  });

  test('passes a diamond, and imports in comments and strings', () => {
    const files = {
      'top.ts': "import './x/a.js'; import './y/b.js';",
      'x/a.ts': "import '../base.js';",
      'y/b.ts': "import '../base.js';",
      'base.ts': `/** import './top.js'; */ const text = "import './top.js'";`,
    };
    expect(circlesIn(files)).toEqual([]);
  });
});
