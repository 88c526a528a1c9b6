/** The four steps of RFC 3454: map, normalise, prohibit, check bidi. */
import { tableA1 } from '../tables/rfc3454.js';
import type { CodePointTable, MappingTable } from '../tables/table.js';
import { isSurrogate, mapCodePoints, requireString } from '../text/code-points.js';
import { errorIn, errorThrough, type Fault, prohibitedAt, unassignedAt } from '../text/fault.js';
import { FlagCache } from '../text/flag-cache.js';
import type { BidiCheck } from './bidi.js';
import { MAPPED, MAY_NORMALIZE, PROHIBITED, RIGHT_TO_LEFT, STRAY_SURROGATE, UNASSIGNED } from './flags.js';
import type { Normalizer } from './nfkc.js';

/** The second argument of a profile. */
export interface PrepareOptions {
  /**
   * Passes code points that Unicode 3.2 lacks, such as most emoji, through unchanged. RFC 3454 allows that in
   * queries but not in stored strings. Default: false.
   */
  allowUnassigned?: boolean | undefined;
}

/**
 * Prepares a string.
 * @throws StringPrepError if the profile refuses it.
 */
export type Profile<Options = PrepareOptions> = (text: string, options?: Options) => string;

/**
 * The optional steps are objects, not booleans, so that a bundle holds only those its profiles name.
 * @internal
 */
export interface Steps {
  map: readonly MappingTable[];
  normalize?: Normalizer | undefined;
  prohibit: readonly CodePointTable[];
  bidi?: BidiCheck | undefined;
  unassigned?: CodePointTable | undefined;
}

const NEEDS_WORK = MAPPED | MAY_NORMALIZE | UNASSIGNED | PROHIBITED | RIGHT_TO_LEFT;

class Preparer implements MappingTable {
  readonly #steps: Steps;
  readonly #flags = new FlagCache((codePoint) => this.#classify(codePoint));

  constructor(steps: Steps) {
    this.#steps = steps;
  }

  prepare(input: string, allowUnassigned: boolean): string {
    const flags = this.#flags;
    const found = flags.union(input);
    if (!(found & NEEDS_WORK)) return input;

    if (found & UNASSIGNED && !allowUnassigned) {
      throw errorIn(input, unassignedAt(flags.find(input, UNASSIGNED)));
    }
    // Checked before mapping, which could remove what stands between two halves and so make a pair of them.
    if (found & STRAY_SURROGATE) throw errorIn(input, prohibitedAt(flags.find(input, STRAY_SURROGATE)));

    const output = this.#transform(input, found);
    const fault = this.#findFault(output, output === input ? found : flags.union(output));
    if (fault) throw errorThrough((text) => this.#transform(text, flags.union(text)), input, output, fault);
    return output;
  }

  /** The profile's mapping tables as one. */
  get(codePoint: number): string | undefined {
    return this.#flags.of(codePoint) & MAPPED ? this.#lookUp(codePoint) : undefined;
  }

  #lookUp(codePoint: number): string | undefined {
    for (const table of this.#steps.map) {
      const replacement = table.get(codePoint);
      if (replacement !== undefined) return replacement;
    }
    return undefined;
  }

  #classify(codePoint: number): number {
    const { normalize, prohibit, bidi, unassigned = tableA1 } = this.#steps;
    let flags = bidi?.classify(codePoint) ?? 0;
    if (this.#lookUp(codePoint) !== undefined) flags |= MAPPED;
    if (normalize?.mayChange(codePoint)) flags |= MAY_NORMALIZE;
    if (unassigned.has(codePoint)) flags |= UNASSIGNED;
    if (prohibit.some((table) => table.has(codePoint))) {
      flags |= isSurrogate(codePoint) && !(flags & MAPPED) ? PROHIBITED | STRAY_SURROGATE : PROHIBITED;
    }
    return flags;
  }

  #transform(text: string, found: number): string {
    if (found & MAPPED) {
      text = mapCodePoints(text, this);
      found = this.#flags.union(text);
    }
    const { normalize } = this.#steps;
    return normalize && found & MAY_NORMALIZE ? normalize.apply(text) : text;
  }

  #findFault(text: string, found: number): Fault | undefined {
    if (found & PROHIBITED) return prohibitedAt(this.#flags.find(text, PROHIBITED));
    return found & RIGHT_TO_LEFT ? this.#steps.bidi?.findFault(text, this.#flags) : undefined;
  }
}

/** `ldap(text, 'initial')` would be ignored. The message names only the type, as a string may be a password. */
function refuseBareSetting(options: unknown): void {
  if (typeof options === 'string' || options === true) {
    throw new TypeError(`options must be an object, got a ${typeof options}`);
  }
}

/**
 * Does no work until the profile is first called.
 * @internal
 */
export function createProfile(steps: Steps): Profile {
  let preparer: Preparer | undefined;
  return (text, options) => {
    requireString(text);
    if (options) refuseBareSetting(options);
    preparer ??= new Preparer(steps);
    return preparer.prepare(text, options?.allowUnassigned === true);
  };
}
