/** Ordinary input is taken, a misplaced argument is refused, and console.log is of use. */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { codecs as sharedCodecs, ConcurrentHashMap } from '@x/concurrent';
import { expect, test } from 'vitest';
import { codecs, FileBucket, SpillCache } from '../src/index.js';
import { KeyvFileBucket } from '../src/keyv.js';
import { folder, open } from './support/fixtures.js';

const bytes = Uint8Array.of(9, 9, 1, 2, 3, 4, 9, 9);

test.each([
  ['an ArrayBuffer', bytes.slice(2, 6).buffer],
  ['a DataView', new DataView(bytes.buffer, 2, 4)],
  ['a Uint16Array', new Uint16Array(bytes.buffer, 2, 2)],
  ['an array of another realm', runInNewContext('Uint8Array.of(1, 2, 3, 4)')],
  ['an ArrayBuffer of another realm', runInNewContext('Uint8Array.of(1, 2, 3, 4).buffer')],
])('%s is stored as its bytes', async (_, value) => {
  const bucket = open();
  bucket.put('sync', value);
  await bucket.putAsync('async', value);
  const target = new ArrayBuffer(4);
  bucket.getInto('async', target);
  const cached = new SpillCache({ maxBytes: 0, bucket: open() }).set('key', value).get('key');
  for (const found of [bucket.get('sync'), new Uint8Array(target), cached])
    expect([...found]).toEqual([1, 2, 3, 4]);
});

test('a path may be a file URL', () => {
  const path = join(folder(), 'a b');
  expect(open({ path: pathToFileURL(path) }).path).toBe(path);
});

const signal = new AbortController().signal;

test.each([
  ['a path', () => new FileBucket('bucket.bin')],
  ['a URL', () => new FileBucket(pathToFileURL('bucket.bin'))],
  ['a bucket', () => new KeyvFileBucket(open())],
  ['a signal for putAsync', () => open().putAsync('key', 'value', signal)],
  ['a signal for getAsync', () => open().getAsync('key', signal)],
  [
    'a signal for fetch',
    () => new SpillCache({ maxBytes: 0, bucket: open() }).fetch('key', () => bytes, signal),
  ],
  ['a ttl', () => new SpillCache({ maxBytes: 0, bucket: open() }).set('key', bytes, 1000)],
])('%s in the place of options is refused', async (_, call) => {
  await expect(async () => call()).rejects.toThrow(/^options must be an object/);
});

test.each([NaN, { mean: Infinity }, [new Date(NaN)]])(
  'JSON would turn %o into null, so it is refused',
  (value) => {
    const cache = new SpillCache({ maxBytes: 0, values: codecs.json, bucket: open() });
    expect(() => cache.set('key', value)).toThrow(TypeError);
  },
);

test('the codecs of the cache and of the shared map serve each other', () => {
  const cache = new SpillCache({ maxBytes: 0, values: sharedCodecs.number, bucket: open() });
  const map = new ConcurrentHashMap({ values: codecs.json });
  expect([cache.set('key', -0.5).get('key'), map.set('key', { é: 1 }).get('key')]).toEqual([-0.5, { é: 1 }]);
});

test('console.log shows the size and a few keys, or that it is closed', async () => {
  const bucket = open();
  const cache = new SpillCache({ maxBytes: 0, bucket: open() });
  const store = new KeyvFileBucket({ bucket: open() });
  for (let i = 0; i < 1000; i++) {
    const key = i === 0 ? 'k'.repeat(100_000) : `key${i}`;
    bucket.put(key, bytes);
    cache.set(key, bytes);
    await store.set(key, 'text');
  }
  for (const shown of [bucket, cache, store].map((thing) => inspect(thing))) {
    expect(shown).toMatch(/size: 1000,.*'key1',.*980 more/s);
    expect(shown.length).toBeLessThan(1500);
  }
  bucket.close();
  expect(inspect(bucket)).toBe('FileBucket { closed: true }');
});
