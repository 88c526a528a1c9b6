/** Stops a writer dead before each of its stores to shared memory, the allocator's plain ones included. */
import { expect, test } from 'vitest';
import { ConcurrentHashMap } from '../../src/index.js';
import { Memory } from '../../src/shared/memory.js';
import { thisThread } from '../../src/shared/thread.js';
import { expectNoLeak } from './no-leak.js';

const DEATH = new Error('dead');

/** A map with the same memory, seed and all, so that each run of a write takes the same steps. */
function copyOf({ handle }) {
  const { byteLength, maxByteLength } = handle.buffer;
  const buffer = new SharedArrayBuffer(byteLength, { maxByteLength });
  new Uint8Array(buffer).set(new Uint8Array(handle.buffer));
  return ConcurrentHashMap.from({ ...handle, buffer });
}

/** Runs `write`, failing every store after the first `stores`, so that even `finally` unlocks nothing. */
function survives({ handle }, write, stores) {
  const memory = Memory.open(handle.kind, handle);
  let { words } = memory;
  let left = Infinity;
  const spend = () => {
    if (left-- <= 0) throw DEATH;
  };
  const mortal = new Proxy([], {
    get(_, key) {
      if (typeof words[key] !== 'function') return words[key];
      return (...given) => (key === 'subarray' || spend(), words[key](...given));
    },
    set: (_, key, value) => (spend(), Reflect.set(words, key, value)),
  });
  Object.defineProperty(memory, 'words', {
    get: () => mortal,
    set(grown) {
      words = grown;
    },
  });
  const originals = ['load', 'store', 'add', 'compareExchange'].map((name) => [name, Atomics[name]]);
  for (const [name, original] of originals) {
    Atomics[name] = (_, ...given) => (name === 'load' || spend(), original(words, ...given));
  }
  try {
    const map = new ConcurrentHashMap({}, memory);
    left = stores;
    write(map);
    return true;
  } catch (error) {
    if (error !== DEATH) throw error;
    return false;
  } finally {
    Object.assign(Atomics, Object.fromEntries(originals));
  }
}

/** Too large for a segment's cache, so it goes straight to the heap. */
const wide = 'w'.repeat(600);
const large = 'x'.repeat(20_000);

/** With one segment, one more entry doubles the table, and `wide2` lies between two free blocks. */
function setUp(concurrencyLevel = 1) {
  const map = new ConcurrentHashMap({ concurrencyLevel, initialCapacity: 12, maxBytes: 60_000 });
  for (let i = 0; i < 5; i++) map.set(`wide${i}`, wide);
  map.delete('wide1');
  map.delete('wide3');
  for (let i = 0; i < 9; i++) map.set(`key${i}`, i ? 'value' : wide + wide);
  return map;
}

function expectRecovery(map, allowed) {
  const left = new Map(map);
  expect(allowed).toContainEqual(left);
  expect(map.size).toBe(left.size);
  map.recover(thisThread());
  // These take whatever blocks are spare or free, so one that is wrongly so is overwritten.
  for (let i = 0; i < 12; i++) {
    for (const target of [map, left]) target.set(`new${i}`, i % 2 ? 'value' : wide);
  }
  expect([new Map(map), map.size]).toEqual([left, left.size]);
  expectNoLeak(map);
}

test.each([
  ['an insert that doubles the table', (map) => map.set('new', 'value')],
  ['a replacement that grows the buffer', (map) => map.set('key3', large)],
  ['a replacement that splits a free block', (map) => map.set('key0', 'y'.repeat(150))],
  ['a delete of a small entry', (map) => map.delete('key3')],
  ['a delete that merges free blocks', (map) => map.delete('wide2')],
  ['clear', (map) => map.clear()],
])('%s leaves the map old or new wherever it stops, and loses no memory', (_, write) => {
  // With several segments, the heap may be used again before the dead writer's segment is.
  for (const original of [setUp(1), setUp(8)]) {
    const [before, after] = [new Map(original), new Map(original)];
    write(after);
    let stores = 0;
    for (let map = copyOf(original); !survives(map, write, stores); map = copyOf(original)) {
      expectRecovery(map, [before, after]);
      stores++;
    }
    expect(stores).toBeGreaterThan(10);
  }
});

test('a repair that is itself cut short is done again', () => {
  const original = setUp();
  const before = new Map(original);
  const after = new Map(before).set('new', 'value');
  const insert = (map) => map.set('new', 'value');
  for (let first = 0, damaged = copyOf(original); !survives(damaged, insert, first); first += 7) {
    damaged.recover(thisThread());
    const repair = (map) => map.delete('absent');
    for (let second = 0, map = copyOf(damaged); !survives(map, repair, second); second++) {
      expectRecovery(map, [before, after]);
      map = copyOf(damaged);
    }
    damaged = copyOf(original);
  }
});
