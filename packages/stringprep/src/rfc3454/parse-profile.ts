/** Reads the source format of ICU's profiles, the files in its `source/data/sprep`. */
import { quote, textDecoderClass, toBytes } from '@x/internal';
import { type CodePointTable, isWithin } from '../tables/table.js';
import { LAST_CODE_POINT } from '../text/code-points.js';
import { defineProfile } from './define-profile.js';
import type { Profile } from './profile.js';

/** A profile source that cannot be read. */
export class ProfileSyntaxError extends SyntaxError {
  override readonly name = 'ProfileSyntaxError';
  readonly code = 'syntax';
  /** Counts from 1. */
  readonly line: number;

  constructor(reason: string, line: number) {
    super(`Line ${line} of the profile: ${reason}`);
    this.line = line;
  }
}

type Range = [first: number, last: number];

interface Rules {
  mapping: Map<number, string>;
  prohibited: Range[];
  unassigned: Range[];
  normalize: boolean;
  bidi: boolean;
}

/** All but comments is ASCII, so a zero in the first two bytes means UTF-16 as surely as a byte-order mark. */
function decode(source: unknown): string {
  if (typeof source === 'string') return source;
  const bytes = toBytes('The profile source', source, 'a string or a Uint8Array');
  const [first, second] = bytes;
  const Decoder = textDecoderClass();
  if (first === 0xff || second === 0) return new Decoder('utf-16le').decode(bytes);
  return new Decoder(first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8').decode(bytes);
}

function parseCodePoint(hex: string, line: number): number {
  const codePoint = parseInt(hex, 16);
  if (/^[\da-f]+$/i.test(hex) && codePoint <= LAST_CODE_POINT) return codePoint;
  throw new ProfileSyntaxError(`expected a hexadecimal code point up to 10FFFF, got ${quote(hex)}`, line);
}

function parseRange(field: string, line: number): Range {
  const ends = field.split('..').map((hex) => parseCodePoint(hex.trim(), line));
  const [first, last = first] = ends;
  if (ends.length <= 2 && first <= last) return [first, last];
  throw new ProfileSyntaxError(`expected a range from low to high, got ${quote(field)}`, line);
}

function addMapping(rules: Rules, [first, last]: Range, field: string, line: number): void {
  const targets = field.match(/\S+/g) ?? [];
  const replacement = targets.map((hex) => String.fromCodePoint(parseCodePoint(hex, line))).join('');
  for (let codePoint = first; codePoint <= last; codePoint++) {
    if (rules.mapping.has(codePoint)) {
      const hex = codePoint.toString(16).toUpperCase().padStart(4, '0');
      throw new ProfileSyntaxError(`${hex} is already mapped`, line);
    }
    rules.mapping.set(codePoint, replacement);
  }
}

function addDirective(rules: Rules, statement: string, line: number): void {
  const name = /^@([\w-]+)[\s;]*$/.exec(statement)?.[1];
  if (name === 'normalize') rules.normalize = true;
  else if (name === 'check-bidi') rules.bidi = true;
  else throw new ProfileSyntaxError(`expected @normalize;; or @check-bidi;;, got ${quote(statement)}`, line);
}

function addRule(rules: Rules, statement: string, line: number): void {
  const fields = statement.split(';').map((field) => field.trim());
  if (fields.length < 3 || fields.slice(3).some((field) => field !== '')) {
    throw new ProfileSyntaxError(`expected "code points; replacement; type", got ${quote(statement)}`, line);
  }
  const [codePoints, replacement, type] = fields;
  const range = parseRange(codePoints, line);
  if (type === 'MAP') {
    addMapping(rules, range, replacement, line);
  } else if (type !== 'PROHIBITED' && type !== 'UNASSIGNED') {
    throw new ProfileSyntaxError(`expected MAP, PROHIBITED or UNASSIGNED, got ${quote(type)}`, line);
  } else if (replacement !== '') {
    throw new ProfileSyntaxError(`${type} takes no replacement, got ${quote(replacement)}`, line);
  } else {
    (type === 'PROHIBITED' ? rules.prohibited : rules.unassigned).push(range);
  }
}

/** The ranges may overlap and come in any order. */
function tableOf(ranges: Range[]): CodePointTable {
  const bounds: number[] = [];
  for (const [first, last] of ranges.toSorted(([a], [b]) => a - b)) {
    const end = bounds.at(-1);
    if (end === undefined || first > end) bounds.push(first, last + 1);
    else bounds[bounds.length - 1] = Math.max(end, last + 1);
  }
  return { has: (codePoint) => isWithin(bounds, codePoint) };
}

/**
 * Makes a profile from a file in ICU's profile source format.
 * @param source The file's text, or its bytes in UTF-8 or UTF-16.
 * @throws ProfileSyntaxError with the line at fault.
 */
export function parseProfile(source: string | ArrayBufferLike | ArrayBufferView): Profile {
  // Trimming also removes a byte-order mark.
  const statements = decode(source)
    .split(/\r\n?|\n/)
    .map((line) => line.split('#', 1)[0].trim());
  // An empty file would make a profile that accepts everything.
  if (statements.every((statement) => statement === '')) {
    throw new ProfileSyntaxError('expected a rule, got the end of the source', statements.length);
  }

  const rules: Rules = { mapping: new Map(), prohibited: [], unassigned: [], normalize: false, bidi: false };
  statements.forEach((statement, index) => {
    if (statement.startsWith('@')) addDirective(rules, statement, index + 1);
    else if (statement !== '') addRule(rules, statement, index + 1);
  });
  return defineProfile({
    map: [rules.mapping],
    normalize: rules.normalize,
    prohibit: [tableOf(rules.prohibited)],
    bidi: rules.bidi,
    unassigned: tableOf(rules.unassigned),
  });
}
