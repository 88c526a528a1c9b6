import { expect, test } from 'vitest';
import { checkLinks } from '../src/links.js';
import { readPage } from '../src/page.js';
import { repository } from './repository.js';

function check(text) {
  const root = repository({
    'README.md': '# The `a.b()` call\n# Twice\n# Twice\n# Größe\n<a id="spot"></a>\n\n```sh\n# comment\n```',
    'docs/a.md': `# Here\n\n${text}`,
    'docs/my chart.svg': '',
  });
  return checkLinks(readPage(root, 'docs/a.md'));
}

test.each([
  '[a](#here)',
  '[a](../README.md#the-ab-call)',
  '[a](../README.md#twice-1)',
  '[a](../README.md#gr%C3%B6%C3%9Fe)',
  '[a](/README.md#spot)',
  '[a](../#twice)',
  '![a](my%20chart.svg)',
  '[a](https://example.com/none.md)',
  '`[a](none.md)`',
])('accepts %s', (text) => {
  expect(check(text)).toEqual([]);
});

test.each([
  ['[a](none.md)', 'docs/none.md does not exist'],
  ['![a](none.svg)', 'docs/none.svg does not exist'],
  ['[a]: none.md', 'docs/none.md does not exist'],
  ['<img src="none.svg">', 'docs/none.svg does not exist'],
  ['| [a](none.md) |\n|---|', 'docs/none.md does not exist'],
  ['[a](#there)', 'docs/a.md has no such heading'],
  ['[a](../README.md#comment)', 'README.md has no such heading'],
  ['[a](../#none)', 'README.md has no such heading'],
  ['[a](../..)', 'it leaves the repository'],
])('refuses %j', (text, reason) => {
  expect(check(text)).toEqual([expect.stringMatching(`^docs/a.md:3: broken link .*: ${reason}$`)]);
});
