import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectBytes, open, pattern, text } from '../support/fixtures.js';

const LARGE = 2 << 20;

test('a value is readable as soon as putAsync is called, and the caller may reuse its array', async () => {
  const bucket = open();
  const value = pattern(LARGE);
  const written = bucket.putAsync('key', value);
  value.fill(0);
  expect([bucket.has('key'), bucket.size]).toEqual([true, 1]);
  expectBytes(bucket.get('key'), pattern(LARGE));
  await written;
  expectBytes(await bucket.getAsync('key'), pattern(LARGE));
});

test('each getAsync sees the put before it, whichever write ends first', async () => {
  const bucket = open();
  const valueOf = (i) => pattern(i % 2 ? 10 : 300_000, i);
  const calls = Array.from({ length: 60 }, (_, i) => {
    const written = i % 3 ? bucket.putAsync('key', valueOf(i)) : bucket.put('key', valueOf(i));
    return Promise.all([bucket.getAsync('key'), written]);
  });
  (await Promise.all(calls)).forEach(([value], i) => expectBytes(value, valueOf(i)));
  expectBytes(bucket.get('key'), valueOf(59));
});

const INTERRUPTIONS = {
  put: (bucket) => bucket.put('key', pattern(LARGE, 2)),
  remove: (bucket) => bucket.remove('key'),
  clear: (bucket) => bucket.clear(),
  compact: (bucket) => bucket.compact(),
};

test.each(Object.keys(INTERRUPTIONS))('a later %s does not disturb getAsync', async (name) => {
  const bucket = open();
  bucket.put('hole', 'x');
  bucket.put('key', pattern(LARGE));
  bucket.remove('hole');
  const reads = Array.from({ length: 8 }, () => bucket.getAsync('key'));
  INTERRUPTIONS[name](bucket);
  bucket.put('other', new Uint8Array(LARGE));
  for (const value of await Promise.all(reads)) expectBytes(value, pattern(LARGE));
});

test('a remove after putAsync wins, and the blocks are used again', async () => {
  const bucket = open();
  for (let i = 0; i < 5; i++) {
    const written = bucket.putAsync('key', pattern(1024));
    bucket.remove('key');
    await written;
  }
  expect([bucket.has('key'), bucket.byteLength]).toEqual([false, 1024]);
});

test('calls made before close end well, and do not touch the next file to be opened', async () => {
  const bucket = open();
  bucket.put('key', pattern(LARGE));
  const writes = Array.from({ length: 12 }, (_, i) => bucket.putAsync(`${i}`, new Uint8Array(LARGE)));
  const read = bucket.getAsync('key');
  bucket.close();
  expect(existsSync(bucket.path)).toBe(false);

  const next = open();
  next.put('key', pattern(8 * LARGE, 3));
  await Promise.all(writes);
  expectBytes(await read, pattern(LARGE));
  expectBytes(next.get('key'), pattern(8 * LARGE, 3));
});

test.each(['before', 'during'])('a call aborted %s its transfer changes nothing', async (when) => {
  const bucket = open();
  bucket.put('old', 'kept');
  const controller = new AbortController();
  const reason = new Error('stop');
  const options = { signal: controller.signal };
  if (when === 'before') controller.abort(reason);
  const calls = [
    bucket.getAsync('old', options),
    ...['old', 'new'].map((key) => bucket.putAsync(key, 'x', options)),
  ];
  controller.abort(reason);
  expect((await Promise.allSettled(calls)).map((call) => call.reason)).toEqual([reason, reason, reason]);
  expect([text(bucket.get('old')), [...bucket.keys()]]).toEqual(['kept', ['old']]);
});

test('a controller in place of its signal is refused', async () => {
  const bucket = open();
  const options = { signal: new AbortController() };
  await expect(bucket.putAsync('key', 'x', options)).rejects.toThrow(/signal must be an AbortSignal/);
  await expect(bucket.getAsync('key', options)).rejects.toThrow(/signal must be an AbortSignal/);
  expect(bucket.size).toBe(0);
});
