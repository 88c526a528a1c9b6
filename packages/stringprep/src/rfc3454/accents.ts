/** A short cut for the commonest text that NFKC changes: letters followed by separate accents. */
import type { FlagCache } from '../text/flag-cache.js';

const FIRST_ACCENT = 0x0300;
const LAST_ACCENT = 0x036f;
const ACCENT_BITS = 7;

/** The result is made from an argument list, which cannot be of any length. */
const MAX_LENGTH = 1024;

/** Only pairs that compose are kept, and Unicode has about a thousand. */
const composites = /* @__PURE__ */ new Map<number, number>();

function compose(base: number, accent: number): number | undefined {
  const pair = (base << ACCENT_BITS) | (accent - FIRST_ACCENT);
  const known = composites.get(pair);
  if (known !== undefined) return known;
  const normal = String.fromCharCode(base, accent).normalize('NFKC');
  if (normal.length !== 1) return undefined;
  composites.set(pair, normal.charCodeAt(0));
  return normal.charCodeAt(0);
}

/**
 * The NFKC of a text in which each accent merges with the character before it, and nothing else changes;
 * `undefined` for any other text. The engine's `normalize` takes longer than all the other steps together.
 * @param unstable The flags of characters that normalisation may change, join to another, or must not see.
 */
export function composeAccents(text: string, flags: FlagCache, unstable: number): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const units: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (index > 0 && unit >= FIRST_ACCENT && unit <= LAST_ACCENT) {
      const composite = compose(units[units.length - 1], unit);
      if (composite === undefined) return undefined;
      units[units.length - 1] = composite;
    } else if (flags.of(unit) & unstable) {
      return undefined;
    } else {
      units.push(unit);
    }
  }
  return String.fromCharCode(...units);
}
