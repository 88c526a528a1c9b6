/** The Gregorian calendar, for years of any size. */

export const SECONDS_IN_DAY = 86_400n;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export function daysInMonth(year: string, month: number): number {
  if (month !== 2) return MONTH_LENGTHS[month - 1];
  // The cycle of 400 years divides 10,000.
  const last = Number(year.slice(-4));
  return last % 4 === 0 && (last % 100 !== 0 || last % 400 === 0) ? 29 : 28;
}

function floorDivide(a: bigint, b: bigint): bigint {
  return (a < 0n ? a - b + 1n : a) / b;
}

/** The days from a fixed day to the first of a month, which is counted from January of the year 0. */
export function daysToMonth(months: bigint): bigint {
  // With years that begin in March, the leap day comes last.
  const year = floorDivide(months - 2n, 12n);
  const month = months - 2n - 12n * year;
  const leapDays = floorDivide(year, 4n) - floorDivide(year, 100n) + floorDivide(year, 400n);
  return 365n * year + leapDays + (153n * month + 2n) / 5n;
}
