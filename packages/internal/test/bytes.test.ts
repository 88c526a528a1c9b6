import { expect, onTestFinished, test, vi } from 'vitest';
import { asBytes, fnv1a, toBytes } from '../src/index.js';

test('any view or buffer gives its own bytes, without a copy', () => {
  const whole = Uint8Array.of(0, 1, 2, 3, 4, 5);
  const views = [new DataView(whole.buffer, 2, 2), new Uint16Array(whole.buffer, 2, 1), whole.buffer];
  const seen = views.map((view) => toBytes('bytes', view));
  whole[2] = 9;
  expect(seen.map((bytes) => bytes.join(''))).toEqual(['93', '93', '019345']);
  expect(toBytes('bytes', whole)).toBe(whole);
  expect(asBytes([1])).toBeUndefined();
});

test("FNV-1a gives its authors' test vectors", () => {
  const hashes = ['', 'a', 'foobar'].map((text) => fnv1a(Buffer.from(text)));
  expect(hashes).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
  expect(fnv1a(Buffer.from('foobar'), 4, 5)).toBe(0xe40c292c);
});

test.each([true, false])('UTF-8 goes both ways (globals hidden: %s)', async (hidden) => {
  vi.resetModules();
  const codecs = await import('../src/text-codecs.js');
  onTestFinished(() => void vi.unstubAllGlobals());
  if (hidden) vi.stubGlobal('TextEncoder', undefined).stubGlobal('TextDecoder', undefined);
  expect(codecs.utf8Bytes('é')).toEqual(Uint8Array.of(0xc3, 0xa9));
  expect(codecs.strictUtf8Decoder().decode(codecs.utf8Bytes('\ufeffé'))).toBe('\ufeffé');
  expect(() => codecs.strictUtf8Decoder().decode(Uint8Array.of(0xff))).toThrow(TypeError);
  expect(codecs.lenientUtf8Decoder().decode(Uint8Array.of(0xff))).toBe('\ufffd');
});
