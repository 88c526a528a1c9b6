import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { sprintf as theirs } from 'sprintf-js';
import { expect, test } from 'vitest';
import { sprintf } from '../src/index.js';

function outcome(printf, args) {
  try {
    return JSON.stringify(printf(...args));
  } catch (error) {
    return error.code ?? error.message;
  }
}

const guide = readFileSync(new URL('../docs/from-sprintf-js.md', import.meta.url), 'utf8');
const rows = [...guide.matchAll(/^\| `(.+?)` \| `(.+?)` \| `(.+?)` \|/gm)].map((match) => match.slice(1));

test('every row of the guide is read', () => {
  expect(rows.length).toBe(guide.match(/^\| `/gm).length);
});

test.each(rows)('the guide is right about sprintf(%s)', (source, before, here) => {
  // sprintf-js calls only the functions of its own realm.
  const args = runInNewContext(`[${source}]`).map((value) =>
    typeof value === 'function' ? Object.setPrototypeOf(value, Function.prototype) : value,
  );
  expect([outcome(theirs, args), outcome(sprintf, args)]).toEqual([before, here]);
  expect(here).not.toBe(before);
});

test('what the guide says is the same, is', () => {
  const specifier = (flags, endings) =>
    fc
      .tuple(
        fc.constantFrom('', '1$'),
        fc.constantFrom(...flags),
        fc.constantFrom('', 1, 6, 14),
        fc.constantFrom(...endings),
      )
      .map((parts) => `%${parts.join('')} %%`);
  const numeric = ['', '+', '0', '-', '+0', '+-'];
  // An eleventh is never halfway between two decimals.
  const float = fc.integer().map((value) => value / 11);
  const cases = fc.oneof(
    fc.tuple(specifier(numeric, ['d', 'i', 'u', 'x', 'X', 'o']), fc.integer()),
    fc.tuple(specifier(numeric, ['b']), fc.nat()),
    fc.tuple(specifier(numeric, ['.0f', '.2f', '.9f']), float),
    fc.tuple(specifier(['', '-'], ['s', '.3s']), fc.oneof(fc.string(), float, fc.boolean())),
    fc.tuple(fc.constant('%j'), fc.jsonValue()),
    fc.tuple(
      fc.constant('%(a[0].b)s'),
      fc.string().map((b) => ({ a: [{ b }] })),
    ),
  );
  fc.assert(
    fc.property(cases, (args) => sprintf(...args) === theirs(...args)),
    { seed: 84, numRuns: 2000 },
  );
});
