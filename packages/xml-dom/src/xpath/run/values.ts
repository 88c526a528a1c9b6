/** XPath's four types, and the conversions between them. https://www.w3.org/TR/xpath-10/#corelib */
import type { Tree } from '../model/tree.js';

/** In document order, each once. Never changed once made, since variables and memos share them. */
export type Nodes = readonly number[];
export type Scalar = string | number | boolean;
export type Value = Nodes | Scalar;

const NUMBER = /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/;

/** No exponent, plus sign, hexadecimal or `Infinity`, all of which JavaScript would take. */
export function parseNumber(text: string): number {
  return NUMBER.test(text) ? Number(text) : NaN;
}

/** The fewest digits that tell the number from all others, and never an exponent. */
function formatNumber(value: number): string {
  const text = String(value);
  const mark = text.indexOf('e');
  if (mark < 0) return text;
  const sign = value < 0 ? '-' : '';
  const digits = text.slice(sign.length, mark).replace('.', '');
  const exponent = Number(text.slice(mark + 1));
  return sign + (exponent > 0 ? digits.padEnd(exponent + 1, '0') : `0.${'0'.repeat(-exponent - 1)}${digits}`);
}

export function toText(tree: Tree, value: Value): string {
  if (typeof value === 'object') return value.length === 0 ? '' : tree.stringValue(value[0]);
  return typeof value === 'number' ? formatNumber(value) : String(value);
}

export function toNumber(tree: Tree, value: Value): number {
  return typeof value === 'number' || typeof value === 'boolean'
    ? Number(value)
    : parseNumber(toText(tree, value));
}

export function toBoolean(value: Value): boolean {
  return typeof value === 'object' ? value.length > 0 : Boolean(value);
}
