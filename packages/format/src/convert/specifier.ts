import type { Use } from '../faults.js';
import type { Settings } from '../settings.js';

export const NO_PRECISION = -1;

export type Converter = (specifier: Specifier, value: unknown) => string;

/** How to print one value. Both syntaxes parse into this, and the converters know nothing else. */
export interface Specifier extends Use {
  readonly converter: Converter;
  /** The kind of value that prints just as JavaScript would print it, if there is one. */
  readonly verbatim: number;
  /** The conversion letter, in lower case. */
  readonly letter: string;
  readonly upperCase: boolean;
  readonly leftAligned: boolean;
  readonly zeroPadded: boolean;
  /** The `#` flag. */
  readonly alternate: boolean;
  /** What stands before a signed number that is not negative: `'+'`, `' '` or nothing. */
  readonly plusSign: string;
  /** Whether a float drops the zeros that end its fraction. */
  readonly trimmed: boolean;
  /** The `'` flag. */
  readonly grouped: boolean;
  /** Whether a number may hold a separator other than the point. */
  readonly separated: boolean;
  readonly width: number;
  readonly precision: number;
  /** The size that a length modifier gives an integer, or 0. */
  readonly bits: number;
  readonly settings: Settings;
}
