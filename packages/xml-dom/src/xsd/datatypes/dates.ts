/** The eight types of date and time. https://www.w3.org/TR/xmlschema-2/#dateTime */
import { daysInMonth, daysToMonth, SECONDS_IN_DAY } from './calendar.js';
import { order, withoutTrailingZeros } from './numbers.js';

type Fields = Partial<Record<string, string>>;

/** A point on the time line: in UTC if it has a zone. */
interface Moment {
  readonly seconds: bigint;
  readonly fraction: string;
  readonly hasZone: boolean;
}

const PARTS: Readonly<Record<string, string>> = {
  Y: String.raw`(?<year>-?(?!0000)(?:\d{4}|[1-9]\d{4,}))`,
  M: '(?<month>0[1-9]|1[0-2])',
  D: String.raw`(?<day>0[1-9]|[12]\d|3[01])`,
  t: String.raw`(?<time>(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?|24:00:00(?:\.0+)?)`,
};
const ZONE = String.raw`(?<zone>Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00))?`;
/** Stands in for a missing year, as it has every day. */
const LEAP_YEAR = '1972';
const LATE_DAY = /-(?:29|3[01])/;
const WIDEST_ZONE_SECONDS = 14n * 3600n;

function secondsOfClock(clock: string): number {
  return 3600 * Number(clock.slice(0, 2)) + 60 * Number(clock.slice(3, 5)) + Number(clock.slice(6, 8));
}

function compareShifted(a: Moment, b: Moment, shift: bigint): number {
  return order(a.seconds + shift, b.seconds) || order(a.fraction, b.fraction);
}

export class DateFormat {
  readonly #syntax: RegExp;
  readonly #isTimeOfDay: boolean;

  /** In `layout`, Y, M and D stand for the year, month and day, and t for the time. */
  constructor(layout: string) {
    this.#syntax = new RegExp(`^${layout.replace(/[YMDt]/g, (letter) => PARTS[letter])}${ZONE}$`);
    this.#isTimeOfDay = layout === 't';
  }

  accepts(text: string): boolean {
    if (!this.#syntax.test(text)) return false;
    // Taking the fields apart costs far more than the test, and only the last days of a month need it.
    if (!LATE_DAY.test(text)) return true;
    const fields: Fields = this.#syntax.exec(text)?.groups ?? {};
    const { year = LEAP_YEAR, month = '01', day = '01' } = fields;
    return day <= '28' || Number(day) <= daysInMonth(year, Number(month));
  }

  key(text: string): string {
    const { seconds, fraction, hasZone } = this.#moment(text);
    return `${this.#isTimeOfDay ? seconds % SECONDS_IN_DAY : seconds}.${fraction}${hasZone ? 'Z' : ''}`;
  }

  /** NaN when only one has a zone, and the order depends on the other's. */
  compare(first: string, second: string): number {
    const [a, b] = [this.#moment(first), this.#moment(second)];
    if (a.hasZone === b.hasZone) return compareShifted(a, b, 0n);
    const earliest = compareShifted(a, b, -WIDEST_ZONE_SECONDS);
    return earliest === compareShifted(a, b, WIDEST_ZONE_SECONDS) ? earliest : NaN;
  }

  #moment(text: string): Moment {
    const fields: Fields = this.#syntax.exec(text)?.groups ?? {};
    const { year = LEAP_YEAR, month = '01', day = '01', time = '', zone } = fields;
    // There is no year 0000, so the years before it move up by its length.
    const gap = year.startsWith('-') ? 366n : 0n;
    const days = daysToMonth(12n * BigInt(year) + BigInt(month) - 1n) + BigInt(day) + gap;
    const clock = this.#isTimeOfDay && time.startsWith('24') ? 0 : secondsOfClock(time);
    const offset = zone === undefined ? 0 : secondsOfClock(zone.slice(1)) * (zone.startsWith('-') ? -1 : 1);
    return {
      seconds: days * SECONDS_IN_DAY + BigInt(clock - offset),
      fraction: withoutTrailingZeros(time.slice('00:00:00.'.length)),
      hasZone: zone !== undefined,
    };
  }
}
