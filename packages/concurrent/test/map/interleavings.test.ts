/** Puts one operation between each two atomic steps of another, on one thread, so no schedule is left to luck. */
import { expect, test } from 'vitest';
import { ConcurrentHashMap } from '../../src/index.js';

/** Runs `action`, calling `hook(step)` before and after each use that it makes of Atomics. */
function stepThrough(action, hook) {
  const originals = ['load', 'store', 'add'].map((name) => [name, Atomics[name]]);
  let step = 0;
  let inHook = false;
  const pause = () => {
    if (inHook) return;
    inHook = true;
    try {
      hook(step++);
    } finally {
      inHook = false;
    }
  };
  for (const [name, original] of originals) {
    Atomics[name] = (...given) => {
      pause();
      const result = original(...given);
      pause();
      return result;
    };
  }
  try {
    return action();
  } finally {
    Object.assign(Atomics, Object.fromEntries(originals));
  }
}

/** Twelve entries in 16 buckets: one more doubles the table. */
const initial = Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`key${i}`, `value${i}`]));

function setUp(concurrencyLevel = 1) {
  const map = new ConcurrentHashMap({ concurrencyLevel, initialCapacity: 12 });
  for (const [key, value] of Object.entries(initial)) map.set(key, value);
  return [map, ConcurrentHashMap.from(map.handle)];
}

/** The contents, after checking that get, size and iteration agree on them. */
function contentsOf(map) {
  const entries = [...map];
  const contents = Object.fromEntries(entries);
  expect([map.size, Object.keys(contents).length]).toEqual([entries.length, entries.length]);
  for (const key of [...Object.keys(initial), 'new']) expect(map.get(key)).toBe(contents[key]);
  return contents;
}

const large = 'x'.repeat(100_000);
const { key3: _, ...withoutKey3 } = initial;
const writes = [
  ['an insert that doubles the table', (map) => map.set('new', 'v'), { ...initial, new: 'v' }],
  ['a replacement that grows the buffer', (map) => map.set('key3', large), { ...initial, key3: large }],
  ['a delete', (map) => map.delete('key3'), withoutKey3],
  ['clear', (map) => map.clear(), {}],
];

test.each(writes)('%s takes effect at one instant, for every kind of read', (_, write, after) => {
  for (const concurrencyLevel of [1, 4]) {
    const [map, observer] = setUp(concurrencyLevel);
    const states = [];
    stepThrough(
      () => write(map),
      () => states.push(contentsOf(observer)),
    );
    const instant = states.findLastIndex((state) => JSON.stringify(state) === JSON.stringify(states[0])) + 1;
    expect(states).toEqual(states.map((_, step) => (step < instant ? initial : after)));
    expect(states.at(-1)).toEqual(after);
  }
});

/** Frees every entry and table, and fills their memory with what looks like addresses and lengths. */
function churn(map) {
  for (const key of Object.keys(initial)) map.set(key, large).set(key, initial[key]);
  for (let i = 0; i < 100; i++) map.set(`junk${i}`, String.fromCharCode(68 + i, 1, 0, 0).repeat(i));
  for (let i = 0; i < 100; i++) map.delete(`junk${i}`);
}

test.each([
  ['get', (map) => map.get('key3'), 'value3'],
  ['a get that misses', (map) => map.get('absent'), undefined],
  ['has', (map) => map.has('key3'), true],
  ['size', (map) => map.size, 12],
  ['iteration', (map) => [...map].map(String).sort(), Object.entries(initial).map(String).sort()],
])('%s is right whichever of its steps the memory is reused at', (_, read, expected) => {
  for (let step = 0, reached = true; reached; step++) {
    const [map, reader] = setUp();
    reached = false;
    const hook = (now) => now === step && ((reached = true), churn(map));
    expect(stepThrough(() => read(reader), hook)).toEqual(expected);
  }
});

test('a large value is copied once, though other keys change during each copy', () => {
  const [map, reader] = setUp();
  map.set('large', large);
  reader.get('large');
  let copies = 0;
  Int32Array.prototype.set = function (...given) {
    if (++copies < 10) map.set('key3', 'changed');
    Uint8Array.prototype.set.apply(this, given);
  };
  try {
    expect(reader.get('large')).toBe(large);
  } finally {
    delete Int32Array.prototype.set;
  }
  expect(copies).toBe(1);
});

test('size finishes even if a writer gets in between every two of its steps', () => {
  const [map, reader] = setUp(4);
  let writes = 0;
  const hook = () => {
    if (++writes > 1000) throw new Error('starved');
    map.set(`token${writes}`, '').delete(`token${writes - 1}`);
  };
  hook();
  expect([13, 14]).toContain(stepThrough(() => reader.size, hook));
});

test("a copy is thrown away if the key's entry was freed meanwhile, even if another took its very place", () => {
  const [map, reader] = setUp();
  const [value, other] = ['v', 'o'].map((letter) => letter.repeat(1000));
  map.set('key', value);
  reader.get('key');
  Int32Array.prototype.set = function (source) {
    delete Int32Array.prototype.set;
    map.delete('key');
    map.set('foe', other);
    this.set(source);
    map.delete('foe');
    map.set('key', value);
  };
  expect(reader.get('key')).toBe(value);
  expect(Object.hasOwn(Int32Array.prototype, 'set')).toBe(false);
});
