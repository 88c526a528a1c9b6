import { writeFileSync } from 'node:fs';
import keyvTestSuite, { keyvIteratorTests } from '@keyv/test-suite';
import Keyv from 'keyv';
import * as vitest from 'vitest';
import { KeyvFileBucket } from '../src/keyv.js';
import { failure, open } from './support/fixtures.js';

const { afterAll, describe, expect, test, vi } = vitest;

const stores = [];
afterAll(() => Promise.all(stores.map((store) => store.disconnect())));

function newStore(options) {
  stores.push(new KeyvFileBucket(options));
  return stores.at(-1);
}

/** Keyv looks for an iterator only on the stores that it knows by name. */
class IterableKeyv extends Keyv {
  constructor(options) {
    super(options);
    this.iterator = this.generateIterator(options.store.iterator.bind(options.store));
  }
}

describe.each([
  ['in memory', {}],
  ['on disk', { maxBytes: 0 }],
])('Keyv’s own tests, with values %s', (_, options) => {
  keyvTestSuite(vitest, Keyv, () => newStore(options));
  keyvIteratorTests(vitest, IterableKeyv, () => newStore(options));
});

test('clear works when Keyv adds no prefix', async () => {
  const keyv = new Keyv({ store: newStore(), useKeyPrefix: false });
  await keyv.set('key', 1);
  await keyv.clear();
  expect(await keyv.get('key')).toBeUndefined();
});

test('clear on a shared store spares the other namespaces', async () => {
  const store = newStore();
  const [users, user] = ['users', 'user'].map((namespace) => new Keyv({ store, namespace }));
  await Promise.all([users.set('key', 1), user.set('key', 2)]);
  await user.clear();
  expect([await users.get('key'), await user.get('key')]).toEqual([1, undefined]);
});

test('has knows that a value has expired', async () => {
  const keyv = new Keyv({ store: newStore() });
  await Promise.all([keyv.set('brief', 1, 1), keyv.set('past', 1, -1), keyv.set('lasting', 1, 0)]);
  await vi.waitFor(
    async () => expect(await keyv.has(['brief', 'past', 'lasting'])).toEqual([false, false, true]),
    {
      timeout: 30_000,
    },
  );
});

test('disconnect closes the bucket, and later errors reach Keyv’s listeners', async () => {
  const bucket = open();
  const keyv = new Keyv({ store: newStore({ bucket }) });
  const listener = vi.fn();
  keyv.on('error', listener);
  await keyv.disconnect();
  expect(() => bucket.size).toThrow(failure('closed'));
  expect(await keyv.set('key', 1)).toBe(false);
  expect(listener).toHaveBeenCalledExactlyOnceWith(failure('closed'));
});

test('a value that cannot be read is reported to Keyv’s listeners, not just missed', async () => {
  const bucket = open();
  const keyv = new Keyv({ store: newStore({ bucket, maxBytes: 0 }) });
  const listener = vi.fn();
  keyv.on('error', listener);
  await keyv.set('key', 'x'.repeat(100_000));
  writeFileSync(bucket.path, 'damage', { flag: 'r+' });
  expect(await keyv.get('key')).toBeUndefined();
  expect(listener).toHaveBeenCalledExactlyOnceWith(failure('corrupt', { key: 'keyv:key' }));
});
