/** Reads `{[index][,[-]width | .[-]max][:letter[flags][digits][.]]}`. */
import { checkString } from '@x/internal';
import { BUILT_IN_LETTERS, checkGrouping, type Conversion, createSpecifier } from '../convert/convert.js';
import { NO_PRECISION, type Specifier } from '../convert/specifier.js';
import { badSpecifier, overLimit, type Site } from '../faults.js';
import type { Settings } from '../settings.js';

/** A pair of braces and the literal text before it. */
export interface Field {
  readonly text: string;
  readonly specifier: Specifier;
  /** Whether `size` is the most columns to keep, rather than the fewest to fill. */
  readonly crops: boolean;
  readonly size: number;
  /** The minus sign: pad on the right, or crop on the left. */
  readonly reversed: boolean;
}

export interface Layout {
  readonly fields: readonly Field[];
  /** The literal text after the last field. */
  readonly tail: string;
  readonly settings: Settings;
}

const FIELD = /^\{(\d*) *(?:([,.]) *(-?)(\d+) *)?(?::(.*))?\}$/s;
const STYLE = /^([a-zA-Z])([#+ ']*)(\d*)(\.?)$/;
const INTEGER_LETTERS = 'diuxXob';
const FLOAT_LETTERS = 'eEfFgGaA';
/** Tango's number of decimals, where printf has six. */
const DEFAULT_DECIMALS = 2;

export const DEFAULT_STYLE: Conversion = {
  letter: 's',
  flags: '',
  width: 0,
  precision: NO_PRECISION,
  isDefault: true,
};

function precisionOf(letter: string, digits: string): number {
  if (digits === '') return 'eEfF'.includes(letter) ? DEFAULT_DECIMALS : NO_PRECISION;
  // C prints zero as nothing at a precision of 0; braces always give a digit.
  return INTEGER_LETTERS.includes(letter) ? Math.max(Number(digits), 1) : Number(digits);
}

function parseStyle(site: Site, style: string, settings: Settings): Conversion {
  const match = STYLE.exec(style);
  if (match === null || !(BUILT_IN_LETTERS + settings.customLetters).includes(match[1]))
    throw badSpecifier(site, 'needs a format such as d, x8, x#, f2 or f4. after its colon');
  const [, letter, flags, digits, dot] = match;
  if (dot && !FLOAT_LETTERS.includes(letter)) throw badSpecifier(site, 'can trim zeros only from a float');
  if (Number(digits) > settings.maxPrecision) throw overLimit(site, 'maxPrecision', settings.maxPrecision);
  const conversion = { letter, flags, width: 0, precision: precisionOf(letter, digits), trimmed: dot !== '' };
  checkGrouping(site, conversion, settings);
  return conversion;
}

function parseField(text: string, site: Site, nextArgument: number, settings: Settings): Field {
  const match = FIELD.exec(site.source);
  if (match === null)
    throw badSpecifier(site, 'is not {[index][,width | .max][:format]}; write {{ for a brace');
  const [, position, mark, minus, digits, style]: (string | undefined)[] = match;
  const size = Number(digits ?? 0);
  if (size > settings.maxWidth) throw overLimit(site, 'maxWidth', settings.maxWidth);
  const use = {
    index: site.index,
    source: site.source,
    argument: position ? Number(position) : nextArgument,
  };
  const specifier = createSpecifier(use, style ? parseStyle(site, style, settings) : DEFAULT_STYLE, settings);
  return { text, specifier, crops: mark === '.', size, reversed: minus === '-' };
}

export function parseLayout(format: string, settings: Settings): Layout {
  checkString('format', format);
  const fields: Field[] = [];
  let nextArgument = 0;
  let text = '';
  let offset = 0;
  for (let index = format.indexOf('{'); index >= 0; index = format.indexOf('{', offset)) {
    text += format.slice(offset, index);
    if (format[index + 1] === '{') {
      text += '{';
      offset = index + 2;
      continue;
    }
    offset = format.indexOf('}', index) + 1;
    if (offset === 0) {
      throw badSpecifier({ index, source: format.slice(index) }, 'is never closed; write {{ for a brace');
    }
    const field = parseField(text, { index, source: format.slice(index, offset) }, nextArgument, settings);
    fields.push(field);
    nextArgument = field.specifier.argument + 1;
    text = '';
  }
  return { fields, tail: text + format.slice(offset), settings };
}
