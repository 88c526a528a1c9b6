import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findPages, PAGE_PATTERNS } from '../src/page.js';
import { repository } from './repository.js';

test('finds the pages of the manual and no others', () => {
  const pages = [
    'CONTRIBUTING.md',
    'README.md',
    'docs/a.md',
    'docs/b/c.md',
    'packages/a/README.md',
    'packages/a/docs/guides/b.md',
    'tools/xmlq/README.md',
  ];
  const others = [
    'docs/chart.svg',
    'packages/a/src/b.ts',
    'packages/a/CHANGELOG.md',
    'packages/a/node_modules/b/README.md',
  ];
  const root = repository(Object.fromEntries([...pages, ...others].map((path) => [path, ''])));
  expect(findPages(root)).toEqual(pages);
});

test('every checked page is an input of the cached test task', () => {
  const { inputs } = JSON.parse(readFileSync(new URL('../turbo.json', import.meta.url), 'utf8')).tasks.test;
  for (const pattern of PAGE_PATTERNS) {
    expect(inputs).toContain(`$TURBO_ROOT$/${pattern.replace('**/*.md', '**')}`);
  }
});
