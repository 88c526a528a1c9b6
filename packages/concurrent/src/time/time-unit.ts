import { outOfRange, wrongType } from '@x/internal';

/** The unit of a duration. */
export const TimeUnit = {
  Nanoseconds: 'nanoseconds',
  Microseconds: 'microseconds',
  Milliseconds: 'milliseconds',
  Seconds: 'seconds',
  Minutes: 'minutes',
  Hours: 'hours',
  Days: 'days',
} as const;

/** One of the values of `TimeUnit`, such as `'seconds'`. */
export type TimeUnit = (typeof TimeUnit)[keyof typeof TimeUnit];

const NANOSECONDS: Record<TimeUnit, number> = {
  nanoseconds: 1,
  microseconds: 1e3,
  milliseconds: 1e6,
  seconds: 1e9,
  minutes: 60e9,
  hours: 3_600e9,
  days: 86_400e9,
};

const MIN_INT64 = -0x8000_0000_0000_0000n;
const MAX_INT64 = 0x7fff_ffff_ffff_ffffn;

export function nanosecondsIn(unit: TimeUnit): number {
  if (!Object.hasOwn(NANOSECONDS, unit)) throw wrongType('unit', 'a TimeUnit', unit);
  return NANOSECONDS[unit];
}

/**
 * Converts a duration. The result is truncated toward zero, and saturates at the ends of the signed
 * 64-bit range.
 * @throws RangeError if `duration` itself is outside that range.
 */
export function convert(duration: bigint, from: TimeUnit, to: TimeUnit): bigint {
  if (typeof duration !== 'bigint') throw wrongType('duration', 'a bigint', duration);
  if (duration < MIN_INT64 || duration > MAX_INT64) {
    throw outOfRange('duration', 'a signed 64-bit integer', duration);
  }
  const result = (duration * BigInt(nanosecondsIn(from))) / BigInt(nanosecondsIn(to));
  if (result < MIN_INT64) return MIN_INT64;
  return result > MAX_INT64 ? MAX_INT64 : result;
}

/** {@link convert} to nanoseconds. */
export function toNanos(duration: bigint, unit: TimeUnit): bigint {
  return convert(duration, unit, TimeUnit.Nanoseconds);
}

/** {@link convert} to microseconds. */
export function toMicros(duration: bigint, unit: TimeUnit): bigint {
  return convert(duration, unit, TimeUnit.Microseconds);
}

/** {@link convert} to milliseconds. */
export function toMillis(duration: bigint, unit: TimeUnit): bigint {
  return convert(duration, unit, TimeUnit.Milliseconds);
}

/** {@link convert} to seconds. */
export function toSeconds(duration: bigint, unit: TimeUnit): bigint {
  return convert(duration, unit, TimeUnit.Seconds);
}

/** {@link convert} to minutes. */
export function toMinutes(duration: bigint, unit: TimeUnit): bigint {
  return convert(duration, unit, TimeUnit.Minutes);
}

/** {@link convert} to hours. */
export function toHours(duration: bigint, unit: TimeUnit): bigint {
  return convert(duration, unit, TimeUnit.Hours);
}

/** {@link convert} to days. */
export function toDays(duration: bigint, unit: TimeUnit): bigint {
  return convert(duration, unit, TimeUnit.Days);
}
