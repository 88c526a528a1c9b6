import { expect, test } from 'vitest';
import { MemoryConduit } from '../../src/index.js';
import { ioError, textOf, Trickle, utf8 } from '../fixtures.js';

test.each([
  ['a fixed conduit', () => new MemoryConduit(5)],
  ['a growing one at maxCapacity', () => new MemoryConduit(1, { grow: true, maxCapacity: 5 })],
])('%s takes what fits, and then says it is full', (_, create) => {
  const conduit = create();
  expect([conduit.write(utf8('abc')), conduit.write(utf8('def')), conduit.write(utf8('g'))]).toEqual([
    3,
    2,
    null,
  ]);
  expect(() => conduit.writeAll('gh')).toThrow(ioError('overflow', { wanted: 2 }));
  expect(() => conduit.truncate(6)).toThrow(ioError('overflow'));
  expect(textOf(conduit.bytes)).toBe('abcde');
});

test('it works in place, and only inside a subarray', () => {
  const frame = utf8('[abc]');
  expect(new MemoryConduit(frame.subarray(1, 4)).write(utf8('wxyz'))).toBe(3);
  expect(textOf(frame)).toBe('[wxy]');
});

test('a conduit that cannot seek says so', () => {
  expect(() => new Trickle().rewind()).toThrow(ioError('unsupported', { message: 'Trickle: cannot seek' }));
});

test.each([-1, undefined, 99])('a subclass whose read returns %s is caught', (result) => {
  const conduit = Object.assign(new Trickle(), { read: () => result });
  expect(() => conduit.load()).toThrow('the result of read()');
});
