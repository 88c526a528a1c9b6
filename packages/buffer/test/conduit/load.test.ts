import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { AsyncConduit, MemoryConduit } from '../../src/index.js';
import { ioError, noise, script, Trickle } from '../fixtures.js';

describe.each([
  ['a conduit that knows its size', (bytes) => new MemoryConduit(bytes)],
  ['a conduit that does not', (bytes) => new Trickle(bytes, 3)],
  ['an async conduit', (bytes) => AsyncConduit.from(Array.from(bytes, (byte) => Uint8Array.of(byte)))],
])('loadInto of %s', (_, open) => {
  test.each([0, 999, 1000, 1001, 5000])('gives %i bytes, in the target if they fit', async (length) => {
    const memory = new ArrayBuffer(1010);
    const loaded = await open(noise(length)).loadInto(new DataView(memory, 10));
    expect(loaded).toEqual(noise(length));
    expect(loaded.buffer === memory).toBe(length <= 1000);
  });

  test('keeps to maxBytes, however large the target', async () => {
    const load = async () => open(noise(10)).loadInto(new Uint8Array(99), { maxBytes: 9 });
    await expect(load()).rejects.toEqual(ioError('overflow'));
  });
});

test('an input of one-byte chunks does not fill a small heap', () => {
  const source = `function* drip() { for (let i = 0; i < 200_000; i++) yield Uint8Array.of(i); }
    const bytes = await AsyncConduit.from(drip()).load();
    console.log(bytes.length, bytes.every((byte, i) => byte === (i & 255)));`;
  const output = execFileSync(process.execPath, ['--max-old-space-size=16', ...script(source)]);
  expect(String(output)).toBe('200000 true\n');
});

test.each([
  ['utf-8', 'utf8', '€'],
  ['latin1', 'latin1', 'é'],
])('a text in %s that is larger than the heap is read', (encoding, nodeName, last) => {
  const source = `const bytes = Buffer.concat([Buffer.alloc(30e6, 'a'), Buffer.from('${last}', '${nodeName}')]);
    const text = await AsyncConduit.from(bytes).text({ encoding: '${encoding}' });
    console.log(text.length, text.slice(-2));`;
  const output = execFileSync(process.execPath, ['--max-old-space-size=16', ...script(source)]);
  expect(String(output)).toBe(`30000001 a${last}\n`);
});
