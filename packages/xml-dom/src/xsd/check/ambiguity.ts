/** The two rules that let a child's name alone decide how it is validated. */
import { type Edge, type Position, positionsOf } from '../automaton/positions.js';
import { advance, keyOf, startThreads } from '../automaton/threads.js';
import type { ElementDeclaration, Leaf, Particle } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import { expressionOf, leavesOf, withSubstitutes } from '../components/particles.js';
import { allows, overlap, type Wildcard } from '../components/wildcard.js';
import type { Fail } from '../schema-error.js';

/** How many states are searched for a conflict that only certain counts bring about. */
const MOST_STATES = 2000;

export function checkUnambiguous(particle: Particle, fail: Fail): void {
  const contested = contestedLeaves(leavesOf(particle), fail);
  if (contested.size === 0) return;
  const positions = positionsOf(expressionOf(particle));
  const refuse = ([a, b]: readonly (Leaf | null)[]): never => {
    const element = [a, b].find((leaf) => leaf?.kind === 'element');
    const subject = element ? `<${element.name.local}>` : 'an element';
    const rivals =
      a?.kind === b?.kind
        ? element
          ? 'two declarations'
          : 'two wildcards'
        : 'its declaration or a wildcard';
    return fail(
      'ambiguous',
      `the content is ambiguous: ${subject} could match ${rivals}, which breaks the rule of unique particle attribution`,
    );
  };

  let dependsOnCounts = false;
  for (const position of positions) {
    const edges = position.edges().filter(({ target }) => target.leaf !== null && contested.has(target.leaf));
    for (const [a, b] of rivalPairs(edges, ({ target }) => target)) {
      if (!areExclusive(position, a, b)) refuse([a.target.leaf, b.target.leaf]);
      dependsOnCounts = true;
    }
  }
  const conflict = dependsOnCounts ? searchStates(positions) : undefined;
  if (conflict) refuse(conflict.map(({ leaf }) => leaf));
}

/**
 * The leaves that match a name which another matches too. Few content models have any.
 * Elements of one name must have one type. https://www.w3.org/TR/xmlschema-1/#cos-element-consistent
 */
function contestedLeaves(leaves: readonly Leaf[], fail: Fail): Set<Leaf> {
  const contested = new Set<Leaf>();
  const wildcards = leaves.filter((leaf) => leaf.kind === 'wildcard');
  const seen = new Map<ExpandedName, { element: ElementDeclaration; leaf: Leaf }>();
  for (const leaf of leaves) {
    if (leaf.kind === 'wildcard') continue;
    for (const element of withSubstitutes(leaf)) {
      const { name, type } = element;
      if (wildcards.some((wildcard) => allows(wildcard, name.namespace))) contested.add(leaf);
      const earlier = seen.get(name);
      if (earlier === undefined) seen.set(name, { element, leaf });
      else if (earlier.element.type === type) contested.add(leaf).add(earlier.leaf);
      else fail('ambiguous', `<${name.local}> is declared twice in this content, with different types`);
    }
  }
  if (wildcards.length > 1 || contested.size > 0) for (const wildcard of wildcards) contested.add(wildcard);
  return contested;
}

function meets(wildcard: Wildcard, leaf: Leaf): boolean {
  if (leaf.kind === 'wildcard') return overlap(wildcard, leaf);
  return withSubstitutes(leaf).some(({ name }) => allows(wildcard, name.namespace));
}

/** The pairs of items at different positions that some name matches both of. */
function* rivalPairs<Item>(
  items: readonly Item[],
  positionOf: (item: Item) => Position<Leaf>,
): Generator<[Item, Item]> {
  const byName = new Map<ExpandedName, Item[]>();
  for (const item of items) {
    const position = positionOf(item);
    const { leaf } = position;
    if (leaf?.kind === 'element') {
      for (const { name } of withSubstitutes(leaf)) {
        const earlier = byName.get(name) ?? [];
        for (const other of earlier) if (positionOf(other) !== position) yield [other, item];
        byName.set(name, [...earlier, item]);
      }
    } else if (leaf) {
      for (const other of items) {
        const rival = positionOf(other);
        if (rival !== position && rival.leaf && meets(leaf, rival.leaf)) yield [other, item];
      }
    }
  }
}

/** Whether one edge repeats something with an exact count, which the other needs to be complete. */
function areExclusive({ counters }: Position<Leaf>, a: Edge<Leaf>, b: Edge<Leaf>): boolean {
  const inner = a.kept > b.kept ? a : b;
  const counter = counters[inner.kept - 1];
  return a.kept !== b.kept && inner.repeats && counter.min === counter.max;
}

/** Exclusive edges still conflict if the same children can be counted in two ways. */
function searchStates(positions: readonly Position<Leaf>[]): Position<Leaf>[] | undefined {
  const states = new Map([['', startThreads(positions)]]);
  for (const threads of states.values()) {
    const next = advance(threads, (position) => position.edges());
    const targets = [...new Set(next.map(({ position }) => position))];
    const [conflict] = rivalPairs(targets, (target) => target);
    if (conflict) return conflict;
    for (const target of states.size < MOST_STATES ? targets : []) {
      const state = next.filter(({ position }) => position === target);
      states.set(keyOf(state), state);
    }
  }
  return undefined;
}
