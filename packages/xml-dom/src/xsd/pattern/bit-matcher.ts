/**
 * Matches a pattern whose counts can stand at very many values at once, such as `.*a.{1000}`. All the values of a
 * position's counters are one set of bits, so a character costs a few operations on a BigInt and not one for each.
 */
import type { Edge, Occurs, Position } from '../automaton/positions.js';
import type { CharacterClass } from './classes.js';

type Leaf = Position<CharacterClass>;

const MOST_BITS = 2 ** 26;

/**
 * A counter is a digit of a bit's index, and holds the rounds done, less one. The innermost is the highest digit.
 * So a counter that starts changes nothing, one that repeats is a shift, and one that ends is a fold.
 */
interface Digit {
  readonly counter: Occurs;
  /** How many values it has. Without a maximum, all rounds from the minimum on are one value. */
  readonly size: number;
  /** The bits that one value spans. */
  readonly stride: number;
}

/** Whether the whole text matches; `undefined` if nested counts would need too many bits. */
export function matchByBits(positions: readonly Leaf[], text: string): boolean | undefined {
  const digits = positions.map(({ counters }) => digitsOf(counters, text.length));
  if (digits.some((own) => own.some(({ size, stride }) => size * stride > MOST_BITS))) return undefined;
  const edges: (Edge<CharacterClass>[] | undefined)[] = [];
  let sets = new Map([[positions[0], 1n]]);
  for (const character of text) {
    const code = character.codePointAt(0) ?? 0;
    const next = new Map<Leaf, bigint>();
    for (const [position, set] of sets) {
      const own = digits[position.id];
      for (const { target, kept, repeats } of (edges[position.id] ??= position.edges())) {
        if (!target.leaf?.(code)) continue;
        const ended = endCounters(set, own, kept);
        const moved = repeats ? repeat(ended, own[kept - 1]) : ended;
        if (moved !== 0n) next.set(target, (next.get(target) ?? 0n) | moved);
      }
    }
    if (next.size === 0) return false;
    sets = next;
  }
  return [...sets].some(([{ id, isFinal }, set]) => isFinal && endCounters(set, digits[id], 0) !== 0n);
}

/** A round takes at least one character, so no counter passes the length of the text. */
function digitsOf(counters: readonly Occurs[], length: number): Digit[] {
  let span = 1;
  return counters.map((counter) => {
    const size = Math.min(counter.max === Infinity ? Math.max(counter.min, 1) : counter.max, length + 1);
    const stride = span;
    span *= size;
    return { counter, size, stride };
  });
}

/** Ends all but the first `kept` counters, and drops the values at which one has not reached its minimum. */
function endCounters(set: bigint, digits: readonly Digit[], kept: number): bigint {
  let rest = set;
  for (let index = digits.length - 1; index >= kept; index--) {
    const { counter, size, stride } = digits[index];
    const tooFew = Math.min(Math.max(counter.min - 1, 0), size);
    rest >>= BigInt(tooFew * stride);
    for (let count = size - tooFew; count > 1;) {
      count = Math.ceil(count / 2);
      rest = BigInt.asUintN(count * stride, rest) | (rest >> BigInt(count * stride));
    }
  }
  return rest;
}

function repeat(set: bigint, { counter, size, stride }: Digit): bigint {
  const shifted = BigInt.asUintN(size * stride, set << BigInt(stride));
  if (counter.max !== Infinity) return shifted;
  const last = BigInt((size - 1) * stride);
  return shifted | ((set >> last) << last);
}
