/** The nineteen primitive datatypes. https://www.w3.org/TR/xmlschema-2/#built-in-primitive-datatypes */
import { DateFormat } from './dates.js';
import { compareDurations, durationKey, isDuration } from './durations.js';
import {
  compareDecimals,
  compareFloats,
  decimalKey,
  doubleValue,
  floatValue,
  isDecimal,
  isFloat,
} from './numbers.js';
import {
  base64ByteCount,
  characterCount,
  isBase64,
  isHex,
  isQName,
  isUri,
  qNameKey,
  type Scope,
  withoutSpaces,
} from './strings.js';

/** How a type's values are written. */
export interface Syntax {
  /** Completes "'x' is not …". */
  readonly description: string;
  readonly accepts: (text: string) => boolean;
}

/** Values stay text, so nothing is rounded. `key`, `compare` and `length` take text that `accepts` has passed. */
export interface Primitive extends Syntax {
  readonly name: string;
  /** Equal for equal values, however they are written. */
  readonly key: (text: string, scope: Scope) => string;
  /** Negative, zero or positive; NaN for values that have no order. `null` if the type has none at all. */
  readonly compare: ((a: string, b: string) => number) | null;
  /** What the length facets count; `null` if they do not apply. */
  readonly unit: 'character' | 'byte' | null;
  /** `null` if any length will do. */
  readonly length: ((text: string) => number) | null;
  /** Whether a value has a prefix to resolve. */
  readonly isQualified: boolean;
}

function primitive(
  name: string,
  description: string,
  accepts: Syntax['accepts'],
  traits: Partial<Primitive> = {},
): Primitive {
  const { key = (text) => text, compare = null, unit = null, length = null, isQualified = false } = traits;
  return { name, description, accepts, key, compare, unit, length, isQualified };
}

function floating(name: string, valueOf: (text: string) => number): Primitive {
  return primitive(name, 'a number', isFloat, {
    key: (text) => String(valueOf(text)),
    compare: (a, b) => compareFloats(valueOf(a), valueOf(b)),
  });
}

function dated(name: string, layout: string, description: string): Primitive {
  const format = new DateFormat(layout);
  return primitive(name, description, (text) => format.accepts(text), {
    key: (text) => format.key(text),
    compare: (a, b) => format.compare(a, b),
  });
}

function qualified(name: string): Primitive {
  return primitive(name, 'a qualified name', isQName, {
    key: qNameKey,
    unit: 'character',
    isQualified: true,
  });
}

const CHARACTERS = { unit: 'character', length: characterCount } as const;

export const STRING = primitive('string', 'text', () => true, CHARACTERS);

export const PRIMITIVES: readonly Primitive[] = [
  STRING,
  primitive('boolean', 'a boolean (true, false, 1 or 0)', (text) => /^(?:true|false|1|0)$/.test(text), {
    key: (text) => String(text === 'true' || text === '1'),
  }),
  primitive('decimal', 'a decimal', isDecimal, { key: decimalKey, compare: compareDecimals }),
  floating('float', floatValue),
  floating('double', doubleValue),
  primitive('duration', 'a duration (such as P1Y2M3DT4H)', isDuration, {
    key: durationKey,
    compare: compareDurations,
  }),
  dated('dateTime', 'Y-M-DTt', 'a date and time (YYYY-MM-DDThh:mm:ss)'),
  dated('time', 't', 'a time (hh:mm:ss)'),
  dated('date', 'Y-M-D', 'a date (YYYY-MM-DD)'),
  dated('gYearMonth', 'Y-M', 'a year and month (YYYY-MM)'),
  dated('gYear', 'Y', 'a year (YYYY)'),
  dated('gMonthDay', '--M-D', 'a month and day (--MM-DD)'),
  dated('gDay', '---D', 'a day of the month (---DD)'),
  dated('gMonth', '--M', 'a month (--MM)'),
  primitive('hexBinary', 'hexadecimal data (pairs of 0-9 and A-F)', isHex, {
    key: (text) => text.toUpperCase(),
    unit: 'byte',
    length: (text) => text.length / 2,
  }),
  primitive('base64Binary', 'Base64 data', isBase64, {
    key: withoutSpaces,
    unit: 'byte',
    length: base64ByteCount,
  }),
  primitive('anyURI', 'a URI', isUri, CHARACTERS),
  qualified('QName'),
  qualified('NOTATION'),
];
