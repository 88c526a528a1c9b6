import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KeyIndex, NONE } from '../../src/keys/key-index.js';

function contents(index) {
  const found = new Map();
  for (let entry = index.after(NONE); entry !== NONE; entry = index.after(entry)) {
    found.set(index.keyOf(entry), index.get(entry, 0));
  }
  return found;
}

test('behaves as a Map under any additions and deletions', () => {
  const unit = fc.constantFrom('a', 'b', '\0', 'ÿ', 'Ā', '\ud800', '\udc00', '\ufffd');
  const steps = fc.array(fc.tuple(fc.string({ unit, maxLength: 3 }), fc.option(fc.nat(), { freq: 3 })), {
    maxLength: 600,
    size: 'max',
  });
  const property = fc.property(steps, (changes) => {
    const index = new KeyIndex(1);
    const model = new Map();
    for (const [key, value] of changes) {
      const entry = index.find(key);
      expect(entry === NONE ? undefined : index.get(entry, 0)).toBe(model.get(key));
      if (value === null) {
        index.delete(key);
        model.delete(key);
      } else {
        index.set(index.findOrAdd(key), 0, value);
        model.set(key, value);
      }
    }
    expect(index.size).toBe(model.size);
    expect(contents(index)).toEqual(model);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('tells apart keys whose hashes are equal', () => {
  // Among this many keys, about forty pairs share all 32 bits.
  const count = 600_000;
  const index = new KeyIndex(1);
  for (let i = 0; i < count; i++) index.set(index.findOrAdd(i % 2 ? `k${i}` : `κ${i}`), 0, i);
  let wrong = 0;
  for (let i = 0; i < count; i++) if (index.get(index.find(i % 2 ? `k${i}` : `κ${i}`), 0) !== i) wrong++;
  expect([index.size, wrong]).toEqual([count, 0]);
});

test('reuses rows under churn, and a reused row starts at zero', () => {
  const index = new KeyIndex(1);
  let dirty = 0;
  for (let i = 0; i < 100_000; i++) {
    const entry = index.findOrAdd(`key ${i}`);
    dirty += index.get(entry, 0);
    index.set(entry, 0, i);
    index.delete(`key ${i - 100}`);
  }
  expect([index.size, index.lastEntry, dirty]).toEqual([100, 101, 0]);
  expect(contents(index).get('key 99900')).toBe(99_900);
});
