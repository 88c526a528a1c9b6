/** What a table is, and the decoders of the packed tables that tools/stringprep-tables generates. */

/** A set of code points. A `Set<number>` is one. Its answers must never change: profiles remember them. */
export interface CodePointTable {
  has(codePoint: number): boolean;
}

/**
 * Replacements by code point: `''` removes one, `undefined` leaves it. A `Map<number, string>` is one.
 * Its answers must never change: profiles remember them.
 */
export interface MappingTable {
  get(codePoint: number): string | undefined;
}

const RADIX = 36;

function unpack(numbers: string): number[] {
  return numbers.split(',').map((digits) => parseInt(digits, RADIX));
}

/**
 * Whether a code point lies in one of some ranges.
 * @param bounds In ascending order, each range's first code point and the one after its last.
 * @internal
 */
export function isWithin(bounds: readonly number[], codePoint: number): boolean {
  let low = 0;
  let high = bounds.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bounds[middle] <= codePoint) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

function decodeBounds(packed: string): number[] {
  let bound = 0;
  return unpack(packed).map((length) => (bound += length));
}

/**
 * A set that is decoded on first use.
 * @param packed From U+0000 on, the lengths of the stretches that are in turn outside and inside the set.
 * @internal
 */
export function codePointTable(packed: string): CodePointTable {
  let bounds: number[] | undefined;
  return { has: (codePoint) => isWithin((bounds ??= decodeBounds(packed)), codePoint) };
}

function decodeMapping(packed: string): Map<number, string> {
  const mapping = new Map<number, string>();
  let first = 0;
  for (const run of packed.split(' ')) {
    const [gap, count, stride, ...shape] = unpack(run);
    first += gap;
    for (let source = first; source < first + count * stride; source += stride) {
      const replacement = shape.map((target, index) => (index === 0 ? source + target : target));
      mapping.set(source, String.fromCodePoint(...replacement));
    }
  }
  return mapping;
}

/**
 * A mapping that is decoded on first use.
 * @param packed Runs of evenly spaced code points. Each has its distance from the start of the run before, a
 * count, a stride, and the replacement, whose first code point is relative to the one it replaces.
 * @internal
 */
export function mappingTable(packed: string): MappingTable {
  let mapping: Map<number, string> | undefined;
  return { get: (codePoint) => (mapping ??= decodeMapping(packed)).get(codePoint) };
}
