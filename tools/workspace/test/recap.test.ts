import { expect, test } from 'vitest';
import { Recap } from '../src/recap.js';

test('a recap names the failed tests, shows the end of another failed task, and counts all tests', () => {
  const recap = new Recap();
  const lines = [
    '@x/a:test: \x1b[41m FAIL \x1b[49m test/a.test.ts > adds',
    '//:check:format: src/b.ts is not formatted',
    '@x/a:test:       Tests  1 failed | 4 passed | 2 skipped (7)',
    '@x/b:test:  FAIL  printed by a test that passes',
    '@x/b:test:       Tests  10 passed (10)',
    'Failed:    //#check:format, @x/a#test',
  ];
  for (const line of lines) recap.add(line);
  expect(String(recap)).toBe(
    '//#check:format failed:\n  src/b.ts is not formatted\n' +
      '@x/a#test failed:\n  FAIL  test/a.test.ts > adds\n' +
      '14 passed, 1 failed, 2 skipped\n',
  );
});
