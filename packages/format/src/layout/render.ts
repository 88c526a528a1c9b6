/** Applies parsed braces to their arguments, going into collections element by element. */
import { firstCodePoints, lastCodePoints } from '../convert/code-points.js';
import { convert, createSpecifier } from '../convert/convert.js';
import { padText } from '../convert/padding.js';
import { missingArgument, overLimit } from '../faults.js';
import { isIterable } from '../iterable.js';
import type { Limits } from '../limits.js';
import { DEFAULT_STYLE, type Field, type Layout } from './parse.js';

const ELLIPSIS = '...';

/** What `{}` parses to, at the place given. */
function bareField(index: number, source: string, argument: number): Field {
  const specifier = createSpecifier({ index, source, argument }, DEFAULT_STYLE);
  return { text: '', specifier, crops: false, size: 0, reversed: false };
}

function fit({ crops, size, reversed }: Field, text: string): string {
  if (!crops) return padText(text, size, reversed);
  const kept = reversed ? lastCodePoints(text, size) : firstCodePoints(text, size);
  if (kept.length === text.length) return text;
  return reversed ? ELLIPSIS + kept : kept + ELLIPSIS;
}

/** Whether `String()` would say more about an object than `[object Something]`. */
function describesItself(value: object): boolean {
  // oxlint-disable-next-line typescript/unbound-method -- compared, not called
  const { toString } = value;
  return (
    Symbol.toPrimitive in value || (typeof toString === 'function' && toString !== Object.prototype.toString)
  );
}

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

function descend({ specifier }: Field, limits: Limits, depth: number): number {
  if (depth >= limits.maxDepth) throw overLimit(specifier, 'maxDepth', limits.maxDepth, specifier.argument);
  return depth + 1;
}

function renderList(field: Field, elements: Iterable<unknown>, limits: Limits, depth: number): string {
  const inner = descend(field, limits, depth);
  return `[${Array.from(elements, (element) => renderValue(field, element, limits, inner)).join(', ')}]`;
}

function renderEntries(
  field: Field,
  entries: Iterable<[unknown, unknown]>,
  limits: Limits,
  depth: number,
): string {
  const inner = descend(field, limits, depth);
  const { index, source, argument } = field.specifier;
  const keyField = bareField(index, source, argument);
  const pairs = Array.from(
    entries,
    ([key, value]) =>
      `${renderValue(keyField, key, limits, inner)} => ${renderValue(field, value, limits, inner)}`,
  );
  return `{${pairs.join(', ')}}`;
}

function renderValue(field: Field, value: unknown, limits: Limits, depth: number): string {
  if (typeof value === 'object' && value !== null && field.specifier.letter !== 'j') {
    if (value instanceof Map) return renderEntries(field, value, limits, depth);
    if (Array.isArray(value) || ArrayBuffer.isView(value) || !describesItself(value)) {
      if (isIterable(value)) return renderList(field, value, limits, depth);
      if (isPlain(value)) return renderEntries(field, Object.entries(value), limits, depth);
    }
  }
  return fit(field, convert(field.specifier, value));
}

export function renderLayout({ fields, tail, limits }: Layout, args: readonly unknown[]): string {
  let output = '';
  for (const field of fields) {
    const { argument } = field.specifier;
    if (argument >= args.length) throw missingArgument(field.specifier, argument, args.length);
    output += field.text + renderValue(field, args[argument], limits, 0);
  }
  return output + tail;
}

/** Each value in its default style, one after another. */
export function renderDefault(values: readonly unknown[], limits: Limits): string {
  let output = '';
  for (let argument = 0; argument < values.length; argument++) {
    const value = values[argument];
    if (typeof value === 'string' || typeof value === 'number') output += String(value);
    else output += renderValue(bareField(0, '{}', argument), value, limits, 0);
  }
  return output;
}
