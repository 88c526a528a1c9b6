/** Decides which field of a row goes to which property. */
import type { Remedy } from '@x/buffer';
import { quote } from '@x/internal';
import { errorAt, type Place } from '../tokens/place.js';
import { type Column, looseName } from './columns.js';

export interface Binding {
  /** The properties of a row; undefined if rows are arrays. */
  readonly keys: string[] | undefined;
  /** The field of each property; undefined for an optional column that the file lacks. */
  readonly indexes: (number | undefined)[];
  /** The fields that a row must have. Up to `maxWidth`, empty ones may follow, as they do in the header. */
  readonly width: number;
  readonly maxWidth: number;
}

const MAX_LISTED_NAMES = 12;

export const SET_COLUMNS: Remedy = {
  action: 'set',
  option: 'columns',
  text: 'if a title stands above the header, set the columns option',
};

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MAX_LISTED_NAMES).map(quote).join(', ');
  return names.length > MAX_LISTED_NAMES ? `${shown}, …` : shown;
}

function repeated(place: Place, name: string): Error {
  return errorAt(place, 'corrupt', `the header has the name ${quote(name)} more than once`, { field: name });
}

export function missingColumns(place: Place, missing: Column[], header: string[] | undefined): Error {
  const names = listed(missing.map(({ name }) => name));
  const problem = header
    ? `the header lacks the ${missing.length === 1 ? 'column' : 'columns'} ${names}; it has ${listed(header)}`
    : `the input is empty, and so has no header with ${names}`;
  return errorAt(place, 'corrupt', problem, { field: missing[0].name });
}

/** For a file without a header, whose first row has `width` fields. */
export function bindByPosition(width: number, columns: Column[] | undefined): Binding {
  const needed = Math.max(width, (columns?.findLastIndex(({ optional }) => !optional) ?? 0) + 1);
  return {
    keys: columns?.map(({ name }) => name),
    indexes: columns?.map((_, index) => (index < needed ? index : undefined)) ?? [],
    width: needed,
    maxWidth: needed,
  };
}

export function bindByName(header: string[], columns: Column[] | undefined, place: Place): Binding {
  const maxWidth = header.length;
  const width = Math.max(1, header.findLastIndex((name) => name.trim() !== '') + 1);
  if (!columns) {
    const keys = header.slice(0, width);
    const seen = new Set<string>();
    for (const key of keys) if (seen.size === seen.add(key).size) throw repeated(place, key);
    return { keys, indexes: keys.map((_, index) => index), width, maxWidth };
  }
  const loose = header.map(looseName);
  const indexes = columns.map(({ name }) => {
    const [names, wanted] = header.includes(name) ? [header, name] : [loose, looseName(name)];
    const index = names.indexOf(wanted);
    if (index !== names.lastIndexOf(wanted)) throw repeated(place, name);
    return index < 0 ? undefined : index;
  });
  const absent = columns.filter((_, i) => indexes[i] === undefined);
  const missing = absent.length === columns.length ? absent : absent.filter(({ optional }) => !optional);
  if (missing.length > 0) throw missingColumns(place, missing, header);
  const used = Math.max(width, ...indexes.map((index) => (index ?? 0) + 1));
  return { keys: columns.map(({ name }) => name), indexes, width: used, maxWidth };
}
