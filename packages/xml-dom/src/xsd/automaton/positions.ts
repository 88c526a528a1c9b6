/**
 * The position automaton of a regular expression with counts, for both patterns and content models. A position is
 * a leaf of the expression. A count such as `{2,100000}` is kept as a counter (see threads.ts) and never unrolled.
 */

export interface Occurs {
  readonly min: number;
  /** `Infinity` for no bound. */
  readonly max: number;
}

export type Expression<Leaf> = Occurs &
  (
    | { readonly kind: 'leaf'; readonly leaf: Leaf }
    | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Expression<Leaf>[] }
  );

export interface Edge<Leaf> {
  readonly target: Position<Leaf>;
  /** How many counters, from the outermost, go on counting. The source's others end, and the target's start. */
  readonly kept: number;
  /** Whether the edge starts another round of the last counter kept. */
  readonly repeats: boolean;
}

/** An expression, linked to what surrounds it. */
class Branch<Leaf> implements Occurs {
  readonly parent: Branch<Leaf> | null;
  readonly index: number;
  readonly isSequence: boolean;
  readonly children: Branch<Leaf>[] = [];
  /** The counted branches around this one, from the outermost, and itself if it is counted. */
  readonly counters: readonly Occurs[];
  readonly isCounted: boolean;
  /** Zero also when a round may be empty. */
  min: number;
  readonly max: number;
  position: Position<Leaf> | null = null;

  constructor({ kind, min, max }: Expression<Leaf>, parent: Branch<Leaf> | null) {
    this.parent = parent;
    this.index = parent === null ? 0 : parent.children.push(this) - 1;
    this.isSequence = kind === 'sequence';
    this.min = min;
    this.max = max;
    this.isCounted = min > 1 || (max > 1 && max !== Infinity);
    const outer = parent?.counters ?? [];
    this.counters = this.isCounted ? [...outer, this] : outer;
  }

  /** Adds an edge to each position that a round of this branch can begin with. */
  addEntries(edges: Edge<Leaf>[], kept: number, repeats: boolean): void {
    if (this.position !== null) edges.push({ target: this.position, kept, repeats });
    for (const child of this.children) {
      child.addEntries(edges, kept, repeats);
      if (this.isSequence && child.min > 0) return;
    }
  }
}

/** A leaf that has just been matched, or the start. */
export class Position<Leaf> {
  /** In the order of the expression. The start is 0. */
  readonly id: number;
  /** `null` at the start. */
  readonly leaf: Leaf | null;
  readonly counters: readonly Occurs[];
  /** The leaf's own count. */
  readonly occurs: Occurs;
  /** Whether the input may end here, as far as the counters allow. */
  isFinal = false;
  readonly #branch: Branch<Leaf>;

  constructor(id: number, leaf: Leaf | null, branch: Branch<Leaf>) {
    this.id = id;
    this.leaf = leaf;
    this.counters = branch.counters;
    this.occurs = this.#branch = branch;
  }

  /** The same object for positions that have the same ways on, such as the leaves of one choice. */
  get exit(): object {
    let branch = this.#branch;
    while (
      branch.max <= 1 &&
      branch.parent !== null &&
      (!branch.parent.isSequence || branch.parent.children.at(-1) === branch)
    )
      branch = branch.parent;
    return branch;
  }

  get isInRepeatedGroup(): boolean {
    for (let outer = this.#branch.parent; outer !== null; outer = outer.parent)
      if (outer.max > 1) return true;
    return false;
  }

  /** The ways on. They are made at each call, as those of all positions together can be quadratic in number. */
  edges(): Edge<Leaf>[] {
    const edges: Edge<Leaf>[] = [];
    for (let branch = this.#branch; branch.parent !== null; branch = branch.parent) {
      if (branch.max > 1) branch.addEntries(edges, branch.counters.length, branch.isCounted);
      const { isSequence, children, counters } = branch.parent;
      for (let index = branch.index + 1; isSequence && index < children.length; index++) {
        children[index].addEntries(edges, counters.length, false);
        if (children[index].min > 0) return edges;
      }
    }
    return edges;
  }
}

/** The positions of an expression, by id. */
export function positionsOf<Leaf>(expression: Expression<Leaf>): Position<Leaf>[] {
  const once: Expression<Leaf> = { kind: 'sequence', items: [], min: 1, max: 1 };
  const top = new Branch(once, null);
  const start = new Branch(once, top);
  const positions = [(start.position = new Position<Leaf>(0, null, start))];

  function add(item: Expression<Leaf>, parent: Branch<Leaf>): void {
    const branch = new Branch(item.max === 0 ? { ...once, min: 0 } : item, parent);
    if (item.max === 0) return;
    if (item.kind === 'leaf') {
      positions.push((branch.position = new Position(positions.length, item.leaf, branch)));
      return;
    }
    for (const inner of item.items) add(inner, branch);
    const isOptional = ({ min }: Occurs): boolean => min === 0;
    if (branch.isSequence ? branch.children.every(isOptional) : branch.children.some(isOptional))
      branch.min = 0;
  }

  add(expression, top);
  markFinal(top);
  return positions;
}

function markFinal<Leaf>({ position, children, isSequence }: Branch<Leaf>): void {
  if (position !== null) position.isFinal = true;
  for (const child of children.toReversed()) {
    markFinal(child);
    if (isSequence && child.min > 0) return;
  }
}
