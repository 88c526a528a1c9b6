/** Digit grouping, and a decimal separator other than the point. */
import type { Specifier } from './specifier.js';

const GROUP_SIZE = 3;

export function groupDigits(digits: string, separator: string): string {
  let end = digits.length % GROUP_SIZE || GROUP_SIZE;
  let grouped = digits.slice(0, end);
  for (; end < digits.length; end += GROUP_SIZE) grouped += separator + digits.slice(end, end + GROUP_SIZE);
  return grouped;
}

/** @param text A finite float in any style, without its sign or `0x`. */
export function separateFloat({ grouped, settings }: Specifier, text: string): string {
  const wholeEnd = /^\d*/.exec(text)?.[0].length ?? 0;
  const whole = text.slice(0, wholeEnd);
  const rest =
    text[wholeEnd] === '.' ? settings.decimalSeparator + text.slice(wholeEnd + 1) : text.slice(wholeEnd);
  return (grouped ? groupDigits(whole, settings.groupSeparator) : whole) + rest;
}
