/** Chooses the converter for a specifier, and calls it. */
import { badSpecifier, type Site, type Use } from '../faults.js';
import type { Settings } from '../settings.js';
import { customConverter } from './custom.js';
import { convertFloat } from './float.js';
import { convertSigned, convertUnsigned } from './integer.js';
import { type Converter, NO_PRECISION, type Specifier } from './specifier.js';
import { convertCharacter, convertJson, convertString } from './text.js';

export const BUILT_IN_LETTERS = 'diuxXobcseEfFgGaAj';

const VERBATIM_NOTHING = 0;
const VERBATIM_STRING = 1;
const VERBATIM_INT32 = 2;

/** A conversion as a parser reads it. */
export interface Conversion {
  letter: string;
  flags: string;
  width: number;
  precision: number;
  bits?: number;
  trimmed?: boolean;
  /** Set when the format names no conversion, so that a custom `s` does not apply. */
  isDefault?: boolean;
}

/** Refuses a `'` flag that would mislead. */
export function checkGrouping(site: Site, { letter, flags }: Conversion, settings: Settings): void {
  if (!flags.includes("'") || settings.conversions[letter]) return;
  // In sprintf-js, `%'#10s` pads with `#`.
  if ('csj'.includes(letter))
    throw badSpecifier(
      site,
      "can group only the digits of a number; the ' flag does not set a padding character",
    );
  if ('fFgG'.includes(letter) && settings.groupSeparator === settings.decimalSeparator)
    throw badSpecifier(
      site,
      'would put the same separator between groups and before the fraction; set groupSeparator and decimalSeparator to differ',
    );
}

function builtInConverter(letter: string): Converter {
  if (letter === 's') return convertString;
  if (letter === 'c') return convertCharacter;
  if (letter === 'j') return convertJson;
  if ('di'.includes(letter)) return convertSigned;
  return 'uxob'.includes(letter) ? convertUnsigned : convertFloat;
}

function converterFor(
  { letter, flags, width, precision, isDefault }: Conversion,
  settings: Settings,
): Converter {
  const builtIn = builtInConverter(letter.toLowerCase());
  const custom = isDefault ? undefined : settings.conversions[letter];
  if (!custom) return builtIn;
  const details = { letter, flags, width, precision: precision === NO_PRECISION ? undefined : precision };
  return customConverter(custom, details, BUILT_IN_LETTERS.includes(letter) ? builtIn : undefined);
}

function verbatimKind(converter: Converter, { flags, width, precision, bits }: Conversion): number {
  if (flags !== '' || width > 0 || precision !== NO_PRECISION) return VERBATIM_NOTHING;
  if (converter === convertString) return VERBATIM_STRING;
  return converter === convertSigned && !bits ? VERBATIM_INT32 : VERBATIM_NOTHING;
}

/** Every specifier is made here, so that all have one shape and the converters stay monomorphic. */
export function createSpecifier(
  { index, source, argument }: Use,
  conversion: Conversion,
  settings: Settings,
): Specifier {
  const { flags, width, precision, bits = 0, trimmed = false } = conversion;
  const letter = conversion.letter.toLowerCase();
  const converter = converterFor(conversion, settings);
  const grouped = flags.includes("'");
  return {
    index,
    source,
    argument,
    converter,
    verbatim: verbatimKind(converter, conversion),
    letter,
    upperCase: letter !== conversion.letter,
    leftAligned: flags.includes('-'),
    zeroPadded: flags.includes('0') && !flags.includes('-'),
    alternate: flags.includes('#'),
    plusSign: flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '',
    trimmed,
    grouped,
    separated: grouped || settings.decimalSeparator !== '.',
    width,
    precision,
    bits,
    settings,
  };
}

/** Small enough to be inlined, so that a bare `%s` or `%d` costs no call. */
export function convert(specifier: Specifier, value: unknown): string {
  if (typeof value === 'string') {
    if (specifier.verbatim === VERBATIM_STRING) return value;
  } else if (typeof value === 'number' && specifier.verbatim === VERBATIM_INT32 && (value | 0) === value) {
    return `${value | 0}`;
  }
  return specifier.converter(specifier, value);
}
