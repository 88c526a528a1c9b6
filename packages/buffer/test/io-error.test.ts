import { expect, test, vi } from 'vitest';
import { IOError } from '../src/io-error.js';

class Special extends IOError {}

test('an error from another copy of the package is an IOError, but not one of a subclass', async () => {
  vi.resetModules();
  const other = await import('../src/io-error.js');
  const error = new other.IOError('eof', 'the input ended');
  expect(other.IOError).not.toBe(IOError);
  expect([error instanceof IOError, error instanceof Special]).toEqual([true, false]);
});

test('an error of a subclass is an instance of both classes', () => {
  const error = new Special('eof', 'the input ended');
  expect([error instanceof IOError, error instanceof Special]).toEqual([true, true]);
});

test.each([null, 'IOError', new Error(), { name: 'IOError', code: 'eof' }])('%j is no IOError', (value) => {
  expect(value instanceof IOError).toBe(false);
});
