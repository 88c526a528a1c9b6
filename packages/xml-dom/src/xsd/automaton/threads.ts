/**
 * Running an automaton. Input can often be counted in several ways (`aa` is one round of `(a{1,2}){2}`, or two),
 * so the state is a set of threads. A counter holds the range of rounds still to come, and threads whose ranges
 * touch are joined, which keeps the set small however large the counts are.
 */
import type { Edge, Position } from './positions.js';

export interface Thread<Leaf> {
  readonly position: Position<Leaf>;
  /** For each of the position's counters, the fewest and then the most rounds that may follow this one. */
  readonly rounds: readonly number[];
}

/** With how many of its neighbours a thread is compared. Joining is only a saving, so it need not be complete. */
const NEIGHBOURS = 8;

export function startThreads<Leaf>(positions: readonly Position<Leaf>[]): Thread<Leaf>[] {
  return [{ position: positions[0], rounds: [] }];
}

function canEndCounters(rounds: readonly number[], kept: number): boolean {
  for (let index = 2 * kept; index < rounds.length; index += 2) if (rounds[index] > 0) return false;
  return true;
}

export function canEnd<Leaf>({ position, rounds }: Thread<Leaf>): boolean {
  return position.isFinal && canEndCounters(rounds, 0);
}

/** The thread after an edge from its position; `null` if the counters forbid it. */
export function follow<Leaf>({ rounds }: Thread<Leaf>, edge: Edge<Leaf>): Thread<Leaf> | null {
  const { target, kept, repeats } = edge;
  if (!canEndCounters(rounds, kept) || (repeats && rounds[2 * kept - 1] === 0)) return null;
  const next = rounds.slice(0, 2 * kept);
  if (repeats) {
    next[2 * kept - 2] = Math.max(next[2 * kept - 2] - 1, 0);
    next[2 * kept - 1]--;
  }
  for (let index = kept; index < target.counters.length; index++) {
    const { min, max } = target.counters[index];
    next.push(Math.max(min - 1, 0), max - 1);
  }
  return { position: target, rounds: next };
}

/** The threads after one item of input. `edgesFrom` gives the edges that match the item. */
export function advance<Leaf>(
  threads: readonly Thread<Leaf>[],
  edgesFrom: (position: Position<Leaf>) => readonly Edge<Leaf>[],
): Thread<Leaf>[] {
  const next: Thread<Leaf>[] = [];
  for (const thread of threads) {
    for (const edge of edgesFrom(thread.position)) {
      const moved = follow(thread, edge);
      if (moved !== null) next.push(moved);
    }
  }
  return next.length > 1 ? joinAll(next) : next;
}

/** Equal for equal sets of threads. */
export function keyOf<Leaf>(threads: readonly Thread<Leaf>[]): string {
  return threads.map(({ position, rounds }) => `${position.id}:${rounds.join()}`).join(' ');
}

function compare<Leaf>(a: Thread<Leaf>, b: Thread<Leaf>): number {
  if (a.position !== b.position) return a.position.id - b.position.id;
  const index = a.rounds.findIndex((count, at) => count !== b.rounds[at]);
  return index < 0 ? 0 : a.rounds[index] - b.rounds[index];
}

function joinAll<Leaf>(threads: Thread<Leaf>[]): Thread<Leaf>[] {
  const kept: Thread<Leaf>[] = [];
  for (const { position, rounds: own } of threads.sort(compare)) {
    let rounds = own;
    const first = Math.max(kept.length - NEIGHBOURS, 0);
    for (let index = kept.length - 1; index >= first && kept[index].position === position; index--) {
      const joined = join(kept[index].rounds, rounds);
      if (joined === null) continue;
      rounds = joined;
      kept.splice(index, 1);
    }
    kept.push({ position, rounds });
  }
  return kept;
}

/** Ranges that allow just what `a` and `b` do together, if there are such. */
function join(a: readonly number[], b: readonly number[]): readonly number[] | null {
  if (contains(a, b)) return a;
  if (contains(b, a)) return b;
  let differing = -1;
  for (let index = 0; index < a.length; index += 2) {
    if (a[index] === b[index] && a[index + 1] === b[index + 1]) continue;
    if (differing >= 0 || a[index] > b[index + 1] + 1 || b[index] > a[index + 1] + 1) return null;
    differing = index;
  }
  const fewest = Math.min(a[differing], b[differing]);
  return a.toSpliced(differing, 2, fewest, Math.max(a[differing + 1], b[differing + 1]));
}

function contains(outer: readonly number[], inner: readonly number[]): boolean {
  return outer.every((count, index) => (index % 2 === 0 ? count <= inner[index] : count >= inner[index]));
}
