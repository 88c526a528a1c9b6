import { expect, test } from 'vitest';
import { shortfalls } from '../src/coverage.js';

test.each([
  [{ lines: 90, branches: 80.5 }, { lines: 90, branches: 80 }, []],
  [
    { lines: 95, branches: 79.9 },
    { lines: 90, branches: 80 },
    ['p covers 79.9% of its branches; its floor is 80%'],
  ],
  [{ lines: 95, branches: 95 }, undefined, ['p has no floor']],
  [undefined, { lines: 90, branches: 80 }, ['p was not measured']],
])('coverage of %j against a floor of %j gives %j', (shares, floor, expected) => {
  expect(shortfalls({ p: shares }, { p: floor })).toEqual(expected);
});
