/** https://www.w3.org/TR/xmlschema-2/#duration */
import { daysToMonth, SECONDS_IN_DAY } from './calendar.js';
import { order, withoutTrailingZeros } from './numbers.js';

const DURATION =
  /^(-?)P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/;

/** The four months from which the spec measures two durations, as the months after them differ most in length. */
const STARTS = [1696n * 12n + 8n, 1697n * 12n + 1n, 1903n * 12n + 2n, 1903n * 12n + 6n];

interface Duration {
  readonly sign: bigint;
  readonly months: bigint;
  readonly seconds: bigint;
  readonly fraction: string;
}

export function isDuration(text: string): boolean {
  return DURATION.test(text);
}

function durationOf(text: string): Duration {
  const [, minus, ...parts]: (string | undefined)[] = DURATION.exec(text) ?? [];
  const fraction = withoutTrailingZeros(parts.pop() ?? '');
  const [years, months, days, hours, minutes, seconds] = parts.map((part) => BigInt(part ?? 0));
  return {
    sign: minus === '-' ? -1n : 1n,
    months: 12n * years + months,
    seconds: days * SECONDS_IN_DAY + 3600n * hours + 60n * minutes + seconds,
    fraction,
  };
}

export function durationKey(text: string): string {
  const { sign, months, seconds, fraction } = durationOf(text);
  return `${sign * months} ${sign * BigInt(`${seconds}${fraction}`)} ${fraction.length}`;
}

/** NaN when the order depends on the lengths of months, as that of P1M and P30D does. */
export function compareDurations(first: string, second: string): number {
  const [a, b] = [durationOf(first), durationOf(second)];
  const places = Math.max(a.fraction.length, b.fraction.length);
  const scale = 10n ** BigInt(places);
  const end = (start: bigint, { sign, months, seconds, fraction }: Duration): bigint =>
    (daysToMonth(start + sign * months) * SECONDS_IN_DAY + sign * seconds) * scale +
    sign * BigInt(fraction.padEnd(places, '0'));
  const orders = STARTS.map((start) => order(end(start, a), end(start, b)));
  return orders.every((each) => each === orders[0]) ? orders[0] : NaN;
}
