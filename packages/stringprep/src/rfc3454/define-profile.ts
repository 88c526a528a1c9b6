import type { CodePointTable, MappingTable } from '../tables/table.js';
import { bidiCheck } from './bidi.js';
import { nfkc } from './nfkc.js';
import { createProfile, type Profile } from './profile.js';

/** The choices that RFC 3454 leaves to a profile. A step that is left out is skipped. */
export interface ProfileDefinition {
  /** Step 1. The first table that has a code point decides, and its replacement is not mapped again. */
  map?: readonly MappingTable[] | undefined;
  /** Step 2: NFKC as of Unicode 3.2. */
  normalize?: boolean | undefined;
  /** Step 3: what must not be in the result. */
  prohibit?: readonly CodePointTable[] | undefined;
  /** Step 4: the requirements of section 6, which also prohibit table C.8. */
  bidi?: boolean | undefined;
  /** What is refused in the input, unless `allowUnassigned` is set. Default: table A.1. */
  unassigned?: CodePointTable | undefined;
}

function requireType(path: string, value: unknown, type: 'boolean' | 'function'): void {
  if (typeof value !== type) throw new TypeError(`${path} must be a ${type}, got ${typeof value}`);
}

function requireArray(path: string, value: unknown): void {
  if (!Array.isArray(value)) throw new TypeError(`${path} must be an array of tables, got ${typeof value}`);
}

function requireMethod(path: string, table: unknown, method: 'get' | 'has'): void {
  const value: unknown = typeof table === 'object' && table !== null ? Reflect.get(table, method) : undefined;
  requireType(`${path}.${method}`, value, 'function');
}

/** Keeps a table that yields code points, say, from writing their digits into the result. */
function checkReplacements(path: string, table: MappingTable): MappingTable {
  return {
    get(codePoint) {
      const replacement = table.get(codePoint);
      if (replacement === undefined || typeof replacement === 'string') return replacement;
      throw new TypeError(`${path}.get must return a string or undefined, got ${typeof replacement}`);
    },
  };
}

/**
 * Makes a profile from the exported tables, or from your own.
 * @throws TypeError for an unknown key or a value of the wrong type, either of which would skip a step unseen.
 */
export function defineProfile(definition: ProfileDefinition): Profile {
  if (typeof definition !== 'object' || definition === null) {
    throw new TypeError(
      `The definition must be an object, got ${definition === null ? 'null' : typeof definition}`,
    );
  }
  const { map = [], normalize = false, prohibit = [], bidi = false, unassigned, ...others } = definition;
  const stray = Object.keys(others).at(0);
  if (stray !== undefined) {
    throw new TypeError(`Unknown key "${stray}"; expected map, normalize, prohibit, bidi or unassigned`);
  }
  requireArray('map', map);
  map.forEach((table, index) => requireMethod(`map[${index}]`, table, 'get'));
  requireType('normalize', normalize, 'boolean');
  requireArray('prohibit', prohibit);
  prohibit.forEach((table, index) => requireMethod(`prohibit[${index}]`, table, 'has'));
  requireType('bidi', bidi, 'boolean');
  if (unassigned !== undefined) requireMethod('unassigned', unassigned, 'has');

  return createProfile({
    map: map.map((table, index) => checkReplacements(`map[${index}]`, table)),
    normalize: normalize ? nfkc : undefined,
    prohibit: [...prohibit],
    bidi: bidi ? bidiCheck : undefined,
    unassigned,
  });
}
