/** Applies parsed braces to their arguments, going into collections element by element. */
import { isIterable, isMap, isObject, isPlainObject } from '@x/internal';
import { cutToColumns } from '../convert/columns.js';
import { convert, createSpecifier } from '../convert/convert.js';
import { padText } from '../convert/padding.js';
import { missingArgument, overLimit } from '../faults.js';

import type { Settings } from '../settings.js';
import { DEFAULT_STYLE, type Field, type Layout } from './parse.js';

const ELLIPSIS = '...';

/** What `{}` parses to, at the place given. */
function bareField(index: number, source: string, argument: number, settings: Settings): Field {
  const specifier = createSpecifier({ index, source, argument }, DEFAULT_STYLE, settings);
  return { text: '', specifier, crops: false, size: 0, reversed: false };
}

function fit({ crops, size, reversed, specifier: { settings } }: Field, text: string): string {
  if (!crops) return padText(text, size, reversed, settings);
  const kept = cutToColumns(text, size, settings, reversed);
  if (kept.length === text.length) return text;
  return reversed ? ELLIPSIS + kept : kept + ELLIPSIS;
}

/** Whether `String()` would say more about an object than `[object Something]`. */
function describesItself(value: object): boolean {
  if (Symbol.toPrimitive in value) return true;
  let owner: unknown = value;
  while (isObject(owner) && !Object.hasOwn(owner, 'toString')) owner = Object.getPrototypeOf(owner);
  // Only Object.prototype, of any realm, has this property.
  return isObject(owner) && !Object.hasOwn(owner, 'isPrototypeOf') && typeof value.toString === 'function';
}

function descend({ specifier }: Field, settings: Settings, depth: number): number {
  if (depth >= settings.maxDepth)
    throw overLimit(specifier, 'maxDepth', settings.maxDepth, specifier.argument);
  return depth + 1;
}

function renderList(field: Field, elements: Iterable<unknown>, settings: Settings, depth: number): string {
  const inner = descend(field, settings, depth);
  return `[${Array.from(elements, (element) => renderValue(field, element, settings, inner)).join(', ')}]`;
}

function renderEntries(
  field: Field,
  entries: Iterable<[unknown, unknown]>,
  settings: Settings,
  depth: number,
): string {
  const inner = descend(field, settings, depth);
  const { index, source, argument } = field.specifier;
  const keyField = bareField(index, source, argument, settings);
  const pairs = Array.from(
    entries,
    ([key, value]) =>
      `${renderValue(keyField, key, settings, inner)} => ${renderValue(field, value, settings, inner)}`,
  );
  return `{${pairs.join(', ')}}`;
}

function renderValue(field: Field, value: unknown, settings: Settings, depth: number): string {
  if (typeof value === 'object' && value !== null && field.specifier.letter !== 'j') {
    if (isMap(value)) return renderEntries(field, value, settings, depth);
    if (Array.isArray(value) || ArrayBuffer.isView(value) || !describesItself(value)) {
      if (isIterable(value)) return renderList(field, value, settings, depth);
      if (isPlainObject(value)) return renderEntries(field, Object.entries(value), settings, depth);
    }
  }
  return fit(field, convert(field.specifier, value));
}

export function renderLayout({ fields, tail, settings }: Layout, args: readonly unknown[]): string {
  let output = '';
  for (const field of fields) {
    const { argument } = field.specifier;
    if (argument >= args.length) throw missingArgument(field.specifier, argument, args.length);
    output += field.text + renderValue(field, args[argument], settings, 0);
  }
  return output + tail;
}

/** Each value in its default style, one after another. */
export function renderDefault(values: readonly unknown[], settings: Settings): string {
  let output = '';
  for (let argument = 0; argument < values.length; argument++) {
    const value = values[argument];
    if (typeof value === 'string' || typeof value === 'number') output += String(value);
    else output += renderValue(bareField(0, '{}', argument, settings), value, settings, 0);
  }
  return output;
}
