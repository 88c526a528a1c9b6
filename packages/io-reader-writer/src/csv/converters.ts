/** Turns the text of a field into a value. Nothing is guessed: text that could mean two things is refused. */
import type { Remedy } from '@x/buffer';
import { quote } from '@x/internal';

/** The types that a column can name, and their values. */
export interface CsvTypes {
  string: string;
  number: number;
  /** A whole number that a `number` holds exactly. */
  integer: number;
  bigint: bigint;
  /** `true` or `false` in any letter case, or 1 or 0. */
  boolean: boolean;
  /** ISO 8601, such as `2024-03-15` or `2024-03-15 09:30:00+01:00`. Without an offset, it is UTC. */
  date: Date;
}

export const TYPE_NAMES: (keyof CsvTypes)[] = ['string', 'number', 'integer', 'bigint', 'boolean', 'date'];

export type Decimal = '.' | ',' | undefined;
export type Converter = (text: string) => unknown;

/** Thrown for a text that is not of the column's type. */
export class Mismatch extends Error {
  readonly remedy: Remedy | undefined;

  constructor(expected: string, text: string, remedy?: Remedy) {
    super(`expected ${expected}, got ${text.trim() === '' ? 'an empty field' : quote(text)}`);
    this.remedy = remedy;
  }
}

const PLAIN_NUMBER = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?|Infinity)$/;
/** The sign, the whole part, the mark between its groups, the fraction and the exponent. */
const WITH_POINT =
  /^([+-]?)(\d*|[1-9]\d{0,2}([,' \u00a0\u202f\u2019])\d{3}(?:\3\d{3})*)(?:\.(\d*))?([eE][+-]?\d+)?$/;
const WITH_COMMA =
  /^([+-]?)(\d*|[1-9]\d{0,2}([.' \u00a0\u202f\u2019])\d{3}(?:\3\d{3})*)(?:,(\d*))?([eE][+-]?\d+)?$/;
const ISO_DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?)?$/;
/** Longer text is no number, and is kept from the patterns, whose stack is limited. */
const MAX_NUMBER_LENGTH = 2000;

/** The number as JavaScript writes it; undefined if the text is none. */
function plainNumber(text: string, decimal: Decimal): string | undefined {
  if (text.length > MAX_NUMBER_LENGTH) return undefined;
  let plain = text.trim().replace('\u2212', '-');
  if (decimal !== undefined && !plain.endsWith('Infinity')) {
    const match = (decimal === ',' ? WITH_COMMA : WITH_POINT).exec(plain);
    if (!match) return undefined;
    const [, sign, whole, , fraction, exponent = ''] = match;
    plain = `${sign}${whole.replace(/\D/g, '')}${fraction === undefined ? '' : `.${fraction}`}${exponent}`;
  }
  return PLAIN_NUMBER.test(plain) ? plain : undefined;
}

function notANumber(expected: string, text: string, decimal: Decimal): Mismatch {
  const marks = ([',', '.'] as const).filter(
    (mark) => mark !== decimal && plainNumber(text, mark) !== undefined,
  );
  if (marks.length === 0) return new Mismatch(expected, text);
  const choices = marks.map((mark) => `decimal: '${mark}' to read it as ${Number(plainNumber(text, mark))}`);
  const remedy: Remedy = { action: 'set', option: 'decimal', text: `set ${choices.join(', or ')}` };
  return new Mismatch(expected, text, marks.length === 1 ? { ...remedy, value: marks[0] } : remedy);
}

function toNumber(text: string, decimal: Decimal): number {
  const plain = plainNumber(text, decimal);
  if (plain === undefined) throw notANumber('a number', text, decimal);
  const value = Number(plain);
  if (Number.isFinite(value) || plain.endsWith('Infinity')) return value;
  throw new Mismatch('a number within ±1.8e308', text);
}

function toInteger(text: string, decimal: Decimal): number {
  const plain = plainNumber(text, decimal);
  // `1.000` is a thousand wherever the decimal mark is a comma.
  const isAmbiguous = decimal === undefined && /^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(plain ?? '');
  if (plain === undefined || isAmbiguous) throw notANumber('an integer', text, decimal);
  const value = Number(plain);
  if (Number.isSafeInteger(value)) return value + 0;
  throw new Mismatch(
    Number.isInteger(value) ? "a safe integer (the type 'bigint' has no limit)" : 'an integer',
    text,
  );
}

function toBigInteger(text: string, decimal: Decimal): bigint {
  const plain = plainNumber(text, decimal);
  if (plain === undefined) throw notANumber('an integer', text, decimal);
  if (/^[+-]?\d+$/.test(plain)) return BigInt(plain);
  throw new Mismatch('an integer', text);
}

function toBoolean(text: string): boolean {
  const word = text.trim().toLowerCase();
  if (word === 'true' || word === '1') return true;
  if (word === 'false' || word === '0') return false;
  throw new Mismatch('true, false, 1 or 0', text);
}

function toDate(text: string): Date {
  const match = ISO_DATE.exec(text.trim());
  if (match) {
    const [, year, month, day, time = '00:00', hours = '+00', minutes = '00'] = match;
    const date = new Date(`${year}-${month}-${day}T${time}${hours}:${minutes}`);
    // Engines take February 30 for a day in March.
    const exists = new Date(`${year}-${month}-${day}`).getUTCDate() === Number(day);
    if (exists && !Number.isNaN(date.getTime())) return date;
  }
  throw new Mismatch('a date like 2024-03-15 (for another form, give the column a function)', text);
}

export function converterFor(type: keyof CsvTypes | Converter, decimal: Decimal): Converter {
  switch (type) {
    case 'string':
      return (text) => text;
    case 'number':
      return (text) => toNumber(text, decimal);
    case 'integer':
      return (text) => toInteger(text, decimal);
    case 'bigint':
      return (text) => toBigInteger(text, decimal);
    case 'boolean':
      return toBoolean;
    case 'date':
      return toDate;
    default:
      return type;
  }
}
