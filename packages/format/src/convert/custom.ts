/** Calls the caller's own conversions. */
import { wrongType } from '@x/internal';
import { badArgument, unconvertible } from '../faults.js';
import type { ConversionDetails, Conversions } from '../settings.js';
import { columnsOf } from './columns.js';
import { padText, zeros } from './padding.js';
import type { Converter, Specifier } from './specifier.js';

/** A sign, `0x` or neither, if a digit follows. Zeros go after it, and a word such as `nan` gets none. */
const NUMBER_PREFIX = /^[-+ ]?(?:0[xX](?=[\da-fA-F])|(?=\d))/;

function pad({ width, leftAligned, zeroPadded, settings }: Specifier, text: string): string {
  const prefix = zeroPadded ? NUMBER_PREFIX.exec(text)?.[0] : undefined;
  if (prefix === undefined) return padText(text, width, leftAligned, settings);
  return prefix + zeros(Math.max(width - columnsOf(text, settings), 0)) + text.slice(prefix.length);
}

export function customConverter(
  conversion: Conversions[string],
  details: ConversionDetails,
  builtIn: Converter | undefined,
): Converter {
  return (specifier, value) => {
    let text: unknown;
    try {
      text = conversion(value, details);
    } catch (cause) {
      throw unconvertible(specifier, 'text', cause);
    }
    if (typeof text === 'string') return pad(specifier, text);
    if (text !== undefined)
      throw wrongType(`the result of conversions.${details.letter}`, 'a string or undefined', text);
    if (builtIn) return builtIn(specifier, value);
    throw badArgument(specifier, 'a value that its conversion takes', value);
  };
}
