/** The options of `compile` and `Formatter`, and their checked form. */
import { checkFunction, checkObject, checkString, optionsOrIndex, outOfRange } from '@x/internal';

/** What the format says about the value that a custom conversion is given. */
export interface ConversionDetails {
  readonly letter: string;
  /** As written, such as `'+0'`. A negative `*` width adds `-`. */
  readonly flags: string;
  /** The result is padded to the width afterwards. It is 0 if there is none, and in a brace format. */
  readonly width: number;
  readonly precision: number | undefined;
}

/**
 * Functions by conversion letter. Each returns the text for a value, or `undefined` to leave the value to the
 * built-in conversion with that letter.
 */
export type Conversions = Readonly<
  // As a method, the function may declare a narrower type of value.
  Record<string, { convert(value: unknown, details: ConversionDetails): string | undefined }['convert']>
>;

/** Changes how `compile` or a `Formatter` prints. Past a limit, formatting throws with the code `'limit'`. */
export interface FormatOptions<Custom extends Conversions = Conversions> {
  /** The widest field. Default: 1,000,000. */
  maxWidth?: number | undefined;
  /** The highest precision. Default: 1,000,000. */
  maxPrecision?: number | undefined;
  /** The deepest nesting of collections in an argument, and the most `@` flags in a format. Default: 100. */
  maxDepth?: number | undefined;
  /** What the `'` flag puts between groups of three digits. Default: `','`. */
  groupSeparator?: string | undefined;
  /** What every float has before its fraction. Default: `'.'`. */
  decimalSeparator?: string | undefined;
  /** How many columns a text takes. Padding and cutting then count columns. Default: they count code points. */
  displayWidth?: ((text: string) => number) | undefined;
  /** Adds conversions, or replaces built-in ones. Each key is one ASCII letter. */
  conversions?: Custom | undefined;
}

/** The options once checked, with their defaults filled in. */
export interface Settings {
  readonly maxWidth: number;
  readonly maxPrecision: number;
  readonly maxDepth: number;
  readonly groupSeparator: string;
  readonly decimalSeparator: string;
  readonly displayWidth: ((text: string) => number) | undefined;
  readonly conversions: Partial<Conversions>;
  /** The keys of `conversions`, joined. */
  readonly customLetters: string;
}

export const DEFAULT_SETTINGS: Settings = {
  maxWidth: 1_000_000,
  maxPrecision: 1_000_000,
  maxDepth: 100,
  groupSeparator: ',',
  decimalSeparator: '.',
  displayWidth: undefined,
  conversions: {},
  customLetters: '',
};

function checkConversions(conversions: Conversions): Conversions {
  const entries = Object.entries(checkObject('conversions', conversions));
  for (const [letter, conversion] of entries) {
    if (!/^[a-z]$/i.test(letter)) throw outOfRange('a key of conversions', 'one ASCII letter', letter);
    checkFunction(`conversions.${letter}`, conversion);
  }
  return Object.fromEntries(entries);
}

/** A width such as NaN would otherwise pad by nothing, unseen. */
function checkedWidths(displayWidth: (text: string) => number): (text: string) => number {
  checkFunction('displayWidth', displayWidth);
  return (text) => {
    const columns = displayWidth(text);
    if (Number.isInteger(columns) && columns >= 0) return columns;
    throw outOfRange('the result of displayWidth', 'an integer of 0 or more', columns);
  };
}

export function resolveSettings(given: FormatOptions): Settings {
  const options = optionsOrIndex(given);
  const limit = (name: 'maxWidth' | 'maxPrecision' | 'maxDepth'): number => {
    const value = options[name] ?? DEFAULT_SETTINGS[name];
    if (Number.isSafeInteger(value) && value >= 0) return value;
    throw outOfRange(name, 'an integer of 0 or more', value);
  };
  const groupSeparator = checkString(
    'groupSeparator',
    options.groupSeparator ?? DEFAULT_SETTINGS.groupSeparator,
  );
  const decimalSeparator = checkString(
    'decimalSeparator',
    options.decimalSeparator ?? DEFAULT_SETTINGS.decimalSeparator,
  );
  if (decimalSeparator === '')
    throw outOfRange('decimalSeparator', 'one character or more', decimalSeparator);
  const conversions = checkConversions(options.conversions ?? {});
  return {
    maxWidth: limit('maxWidth'),
    maxPrecision: limit('maxPrecision'),
    maxDepth: limit('maxDepth'),
    groupSeparator,
    decimalSeparator,
    displayWidth: options.displayWidth === undefined ? undefined : checkedWidths(options.displayWidth),
    conversions,
    customLetters: Object.keys(conversions).join(''),
  };
}
