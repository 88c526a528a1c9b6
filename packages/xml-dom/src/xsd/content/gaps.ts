/** Finds what is missing: the fewest children that would let a given one come next, or let the content end. */
import type { Edge, Position } from '../automaton/positions.js';
import { follow, type Thread } from '../automaton/threads.js';
import type { Leaf } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import { termFor } from '../components/particles.js';
import type { State, Step } from './content-model.js';

export interface Gap {
  /** For each missing child, what it could have been. None if there are only too few rounds of a count. */
  readonly missing: readonly (readonly Leaf[])[];
  /** The step that the child then takes; `null` at the end. */
  readonly step: Step | null;
}

interface Visit {
  readonly thread: Thread<Leaf>;
  readonly from: Visit | null;
}

const knownGaps = new WeakMap<State, Map<ExpandedName | null, Gap | null>>();

/** The gap before a child of this name, or with `null` before the end. `null` if no children would help. */
export function gapBefore(state: State, name: ExpandedName | null): Gap | null {
  if (name !== null && !name.isDeclared) return search(state, name);
  const gaps = knownGaps.get(state) ?? new Map<ExpandedName | null, Gap | null>();
  if (!gaps.has(name)) knownGaps.set(state, gaps.set(name, search(state, name)));
  return gaps.get(name) ?? null;
}

/** As if each count had reached its minimum. So the search visits each position once, however large the counts. */
function relaxed({ position, rounds }: Thread<Leaf>): Thread<Leaf> {
  return { position, rounds: rounds.map((count, index) => (index % 2 === 0 ? 0 : count)) };
}

function search({ model, threads }: State, name: ExpandedName | null): Gap | null {
  const movesFrom = (thread: Thread<Leaf>): Thread<Leaf>[] =>
    model
      .edgesFrom(thread.position)
      .flatMap((edge: Edge<Leaf>) => follow(thread, edge) ?? [])
      .map(relaxed);
  const fits = ({ position }: Thread<Leaf>): boolean =>
    name !== null && termFor(position.leaf, name) !== null;
  const isGoal = (thread: Thread<Leaf>): boolean =>
    name === null ? thread.position.isFinal : movesFrom(thread).some(fits);

  const visits: Visit[] = threads.map((thread) => ({ thread: relaxed(thread), from: null }));
  const seen = new Set<Position<Leaf>>(threads.map(({ position }) => position));
  const goal = ((): Visit | undefined => {
    // The list grows while it is read.
    for (const visit of visits) {
      if (isGoal(visit.thread)) return visit;
      for (const thread of movesFrom(visit.thread)) {
        if (!seen.has(thread.position)) visits.push({ thread, from: visit });
        seen.add(thread.position);
      }
    }
    return undefined;
  })();
  if (goal === undefined) return null;

  const missing: Leaf[][] = [];
  let leadsOn = isGoal;
  for (let visit = goal; visit.from !== null; visit = visit.from) {
    const choices = movesFrom(visit.from.thread).filter(leadsOn);
    missing.push([...new Set(choices.flatMap(({ position }) => position.leaf ?? []))]);
    const { position } = visit.thread;
    leadsOn = (thread) => movesFrom(thread).some((next) => next.position === position);
  }
  return { missing: missing.reverse(), step: name && model.stateOf([goal.thread]).step(name) };
}
