import { writeFileSync } from 'node:fs';
import keyvTestSuite, { keyvIteratorTests } from '@keyv/test-suite';
import Keyv from 'keyv';
import Keyv6 from 'keyv6';
import * as vitest from 'vitest';
import { KeyvFileBucket } from '../src/keyv.js';
import { failure, open } from './support/fixtures.js';

const { afterAll, describe, expect, onTestFinished, test, vi } = vitest;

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

async function entriesOf(keyv) {
  const entries = [];
  for await (const entry of keyv.iterator()) entries.push(entry);
  return entries;
}

describe.each([
  ['Keyv 5 on views', IterableKeyv, (store) => store.view()],
  ['Keyv 6 on views', Keyv6, (store) => store.view()],
  ['Keyv 6 on one store', Keyv6, (store) => store],
])('%s', (_, Version, storeFor) => {
  const namespaces = ['user', 'users', 'user:admin'];

  test.each([0, 1, 2])('namespace %i iterates over and clears its own keys only', async (chosen) => {
    const store = newStore({ maxBytes: 0 });
    const keyvs = namespaces.map((namespace) => new Version({ store: storeFor(store), namespace }));
    await Promise.all(keyvs.map((keyv, index) => keyv.set('key', index)));
    expect((await entriesOf(keyvs[chosen])).map(([, value]) => value)).toEqual([chosen]);
    await keyvs[chosen].clear();
    const left = await Promise.all(keyvs.map((keyv) => keyv.get('key')));
    expect(left).toEqual([0, 1, 2].with(chosen, undefined));
  });
});

test('two Keyv 5s on the very same store clear nothing, and say what to do', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const store = newStore();
  const [users, posts] = ['users', 'posts'].map(
    (namespace) => new Keyv({ store, namespace, throwOnErrors: true }),
  );
  await Promise.all([users.set('key', 1), posts.set('key', 2)]);
  await expect(users.clear()).rejects.toThrow(/"users" and "posts".*store\.view\(\)/);
  expect([await users.get('key'), await posts.get('key'), warn.mock.calls.length]).toEqual([1, 2, 1]);
});

test('a Keyv 5 that changes its namespace clears the new one', async () => {
  const keyv = new Keyv({ store: newStore(), namespace: 'old' });
  await keyv.set('key', 1);
  keyv.namespace = 'new';
  await keyv.set('key', 2);
  await keyv.clear();
  expect(await keyv.get('key')).toBeUndefined();
  keyv.namespace = 'old';
  expect(await keyv.get('key')).toBe(1);
});

test('only the original store can be disconnected', async () => {
  const store = newStore();
  const view = store.view();
  await view.disconnect();
  expect(await view.set('key', 'kept')).toBe(true);
  await store.disconnect();
  await expect(view.get('key')).rejects.toThrow(failure('closed'));
});

test('Keyv 6 stores, expires and removes several values at once', async () => {
  const keyv = new Keyv6({ store: newStore({ maxBytes: 0 }) });
  await keyv.setMany([
    { key: 'a', value: { n: 1n } },
    { key: 'b', value: 2 },
    { key: 'brief', value: 3, ttl: 1 },
  ]);
  await vi.waitFor(async () => expect(await keyv.has('brief')).toBe(false), { timeout: 30_000 });
  expect(await keyv.deleteMany(['b', 'absent'])).toEqual([true, false]);
  expect(await entriesOf(keyv)).toEqual([['a', { n: 1n }]]);
  await keyv.clear();
  expect(await keyv.getMany(['a', 'b'])).toEqual([undefined, undefined]);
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
