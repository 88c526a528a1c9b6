export const ENTRY_COUNT = 100_000;
export const LONGEST_KEY = 15;
export const LONGEST_VALUE = 15;

export interface Entries {
  keys: string[];
  values: string[];
}

/** One of `parts` equal shares of the entries, in an order that depends on `seed`. */
export function entriesFor(part: number, parts: number, seed: number): Entries {
  const ids = Array.from({ length: ENTRY_COUNT / parts }, (_, i) => i * parts + part);
  let state = seed + 1;
  for (let i = ids.length - 1; i > 0; i--) {
    state = (state * 48_271) % 0x7fffffff;
    const other = state % (i + 1);
    [ids[i], ids[other]] = [ids[other], ids[i]];
  }
  // Cloned, so that the strings are flat, as parsed or received ones are.
  return structuredClone({
    keys: ids.map((id) => `user:${(Math.imul(id, 0x9e3779b1) >>> 0).toString(16)}`),
    values: ids.map((id) => `value-${id}`),
  });
}

/** A cheap fingerprint of a value, which makes the reader look at it. */
export function weigh(value: string | undefined): number {
  return value === undefined ? 0 : value.length * value.charCodeAt(value.length - 1);
}
