import { describe, expect, test } from 'vitest';
import {
  convert,
  TimeUnit,
  toDays,
  toHours,
  toMicros,
  toMillis,
  toMinutes,
  toNanos,
  toSeconds,
} from '../../src/index.js';
import { hasData, readCases } from '../outside-data.js';

describe.skipIf(!hasData('time-unit'))('reference answers', () => {
  test('convert agrees with Java', () => {
    const cases = readCases('time-unit/java.jsonl');
    const unit = (name) => TimeUnit[name[0] + name.slice(1).toLowerCase()];
    const actual = cases.map(({ duration, from, to }) => convert(BigInt(duration), unit(from), unit(to)));
    expect(actual).toEqual(cases.map((it) => BigInt(it.expected)));
  });
});

test.each([
  [999n, TimeUnit.Milliseconds, TimeUnit.Seconds, 0n],
  [-1999n, TimeUnit.Milliseconds, TimeUnit.Seconds, -1n],
  [106_751n, TimeUnit.Days, TimeUnit.Nanoseconds, 9_223_286_400_000_000_000n],
  [106_752n, TimeUnit.Days, TimeUnit.Nanoseconds, 2n ** 63n - 1n],
  [-106_752n, TimeUnit.Days, TimeUnit.Nanoseconds, -(2n ** 63n)],
])('%s %s in %s is %s', (duration, from, to, expected) => {
  expect(convert(duration, from, to)).toBe(expected);
});

test.each([
  [toNanos, 172_800_000_000_000n],
  [toMicros, 172_800_000_000n],
  [toMillis, 172_800_000n],
  [toSeconds, 172_800n],
  [toMinutes, 2880n],
  [toHours, 48n],
  [toDays, 2n],
])('%o of 48 hours is %s', (to, expected) => {
  expect(to(48n, TimeUnit.Hours)).toBe(expected);
});

test('a number, an unknown unit and a duration beyond 64 bits are refused', () => {
  expect(() => convert(1, TimeUnit.Days, TimeUnit.Hours)).toThrow('duration must be a bigint, got 1');
  expect(() => convert(1n, 'toString', TimeUnit.Hours)).toThrow('unit must be a TimeUnit');
  expect(() => convert(2n ** 63n, TimeUnit.Days, TimeUnit.Days)).toThrow(RangeError);
});
