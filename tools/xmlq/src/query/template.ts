/** The format of `--printf`: C's, with backslash escapes, and with an XPath expression in place of an argument. */
import { compile, FormatError } from '@x/format';
import type { XmlNode } from '@x/xml-dom';
import { Refusal } from '../refusal.js';
import { Mistake } from '../report/failure.js';
import type { Expression } from './expression.js';
import { compileField, type Field } from './field.js';
import { type Match, textOf } from './match.js';

/** Fields start at the match or, if that is not a node, at `context`. */
type Render = (match: Match, context: XmlNode) => string;

const ESCAPES: Readonly<Record<string, string | undefined>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  0: '\0',
  '\\': '\\',
};
const LITERAL = /(?:[^%]|%%)+/y;
const CONVERSION = /[-+ #0]*\d*(?:\.\d*)?[sjdiuxXobfFeEgGaA]/y;
const WHOLE_PART = /^[-+]?\d+(?=(?:\.\d*)?$)/;
const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;
const LONGEST_QUOTED = 40;

/** @throws Mistake if the format or an expression in it is wrong. */
export function compileTemplate(format: string, compileExpression: (xpath: string) => Expression): Render {
  const parts: Render[] = [];
  for (let index = 0; index < format.length;) {
    const literal = matchAt(LITERAL, format, index);
    if (literal !== undefined) {
      const text = unescaped(literal);
      parts.push(() => text);
      index += literal.length;
      continue;
    }
    const start = index++;
    if (format[index] === '(') index = closingParenthesis(format, index) + 1;
    const conversion = matchAt(CONVERSION, format, index);
    if (conversion === undefined) {
      throw new Mistake(
        `--printf: the % at character ${start + 1} needs a conversion such as s, d or .2f; write %% for a percent sign`,
      );
    }
    const source =
      index > start + 1 ? compileField(format.slice(start + 2, index - 1), compileExpression) : null;
    index += conversion.length;
    parts.push(field(format.slice(start, index), source, conversion));
  }
  return (match, context) => parts.reduce((text, part) => text + part(match, context), '');
}

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

/** C's octal escapes are refused: taken as `\0` and digits, they would print something else without a word. */
function unescaped(literal: string): string {
  return literal.replace(/%%|\\(0[0-7]{0,2}|.?)/gsu, (written, letter: string | undefined) => {
    const meant = letter === undefined ? '%' : ESCAPES[letter];
    if (meant === undefined)
      throw new Mistake(`--printf: ${written} is not one of \\n, \\r, \\t, \\0 and \\\\`);
    return meant;
  });
}

/** Passes over nested parentheses and XPath's quoted strings. */
function closingParenthesis(format: string, opening: number): number {
  let depth = 0;
  for (const token of format.slice(opening).matchAll(/[()]|"[^"]*"|'[^']*'/g)) {
    if (token[0] === '(') depth++;
    if (token[0] === ')' && --depth === 0) return opening + token.index;
  }
  throw new Mistake(`--printf: the ( at character ${opening + 1} is not closed`);
}

function field(written: string, source: Field | null, conversion: string): Render {
  if (/\.\d*j$/.test(conversion))
    throw new Mistake(`--printf: ${written} would cut the JSON short; use substring()`);
  const convert = converter(`%${conversion}`);
  const takesText = /[sj]$/.test(conversion);
  const takesInteger = /[diuxXob]$/.test(conversion);
  const fallback = source?.fallback;
  const toNumber = takesInteger ? integerOf : numberOf;
  if (!takesText && fallback !== undefined && toNumber(fallback) === undefined)
    throw new Mistake(`--printf: the default in ${written} is not a number`);
  return (match, context) => {
    const node = typeof match === 'object' ? match : context;
    const found = source ? source.find(match, context) : match;
    const isMissing =
      found === undefined || (!takesText && fallback !== undefined && textOf(found).trim() === '');
    const value = isMissing ? (fallback ?? '') : found;
    if (conversion.endsWith('j') && typeof value !== 'object') return convert(value);
    if (takesText) return convert(textOf(value));
    const number = toNumber(value);
    if (number !== undefined) return convert(number);
    const text = textOf(value);
    const shown = text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED).toWellFormed()}...` : text;
    throw new Refusal(
      `${written} needs a number, but got "${shown}"${source && text.trim() === '' ? '; give it a default, as in %(price ?? 0)d' : ''}`,
      (typeof value === 'object' ? value : node).position,
    );
  };
}

function converter(specifier: string): (value: unknown) => string {
  try {
    return compile(specifier);
  } catch (error) {
    throw error instanceof FormatError ? new Mistake(`--printf: ${error.message}`) : error;
  }
}

function numberOf(value: Match): number | undefined {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = textOf(value).trim();
  return DECIMAL.test(text) ? Number(text) : undefined;
}

/** Always a bigint, so that a long identifier is exact, and an unsigned conversion has one width: 64 bits. */
function integerOf(value: Match): bigint | undefined {
  const digits = WHOLE_PART.exec(textOf(value).trim())?.[0];
  if (digits !== undefined) return BigInt(digits);
  const number = numberOf(value);
  return number !== undefined && Number.isFinite(number) ? BigInt(Math.trunc(number)) : undefined;
}
