/** A content model as an automaton on names. Its states are worked out as documents reach them. */
import { type Edge, type Position, positionsOf } from '../automaton/positions.js';
import { advance, canEnd, keyOf, startThreads, type Thread } from '../automaton/threads.js';
import type { ElementDeclaration, Leaf, Particle } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import { expressionOf, isGroup, termFor } from '../components/particles.js';
import type { Wildcard } from '../components/wildcard.js';

/** How many states inside a count, such as `maxOccurs="100000"`, are kept. The others are made each time. */
const MOST_COUNTING_STATES = 1024;
/** A wildcard's steps are kept for this many names, as a document can bring any number of them. */
const MOST_STEPS = 1024;

/** What one child does to a content model. */
export interface Step {
  readonly state: State;
  /** As the model has it. */
  readonly leaf: Leaf;
  /** What the child is validated by: the leaf, or an element that substitutes for it. */
  readonly term: ElementDeclaration | Wildcard;
}

export class ContentModel {
  readonly positions: readonly Position<Leaf>[];
  readonly start: State;
  /** The particles of an `all`, whose counts the automaton does not keep; otherwise `null`. */
  readonly all: readonly Particle[] | null;
  /** Whether an `all` may be left out as a whole. */
  readonly isOptional: boolean;
  readonly #states = new Map<string, State>();
  /** By id, the first position that has the same ways on. */
  readonly #standIns: readonly Position<Leaf>[];
  readonly #edges = new Map<Position<Leaf>, Edge<Leaf>[]>();

  /** By name, the positions that can come after it. */
  readonly #followers = new WeakMap<ExpandedName, Set<Position<Leaf>>>();
  #countingStates = 0;

  constructor(particle: Particle) {
    const { term, min } = particle;
    this.positions = positionsOf(expressionOf(particle));
    const firstByExit = new Map(this.positions.toReversed().map((position) => [position.exit, position]));
    this.#standIns = this.positions.map((position) => firstByExit.get(position.exit) ?? position);
    this.all = isGroup(term) && term.kind === 'all' ? term.particles : null;
    this.isOptional = min === 0;
    this.start = this.stateOf(startThreads(this.positions));
  }

  /** Positions with the same ways on share their states, so a choice of a thousand elements needs one. */
  stateOf(given: readonly Thread<Leaf>[]): State {
    const threads = given.map(({ position, rounds }) => ({ position: this.#standIns[position.id], rounds }));
    const isCounting = threads.some(({ rounds }) => rounds.length > 0);
    if (isCounting && this.#countingStates >= MOST_COUNTING_STATES) return new State(this, threads, false);
    const key = keyOf(threads);
    let state = this.#states.get(key);
    if (state === undefined) {
      this.#states.set(key, (state = new State(this, threads, true)));
      if (isCounting) this.#countingStates++;
    }
    return state;
  }

  edgesFrom({ id }: Position<Leaf>): readonly Edge<Leaf>[] {
    const position = this.#standIns[id];
    let edges = this.#edges.get(position);
    if (edges === undefined) this.#edges.set(position, (edges = position.edges()));
    return edges;
  }

  /** The positions that match a name, wherever they stand. */
  positionsFor(name: ExpandedName): Position<Leaf>[] {
    return this.positions.filter(({ leaf }) => termFor(leaf, name) !== null);
  }

  /** Whether some content has `later` after `earlier`, at any distance. */
  mayFollow(earlier: ExpandedName, later: ExpandedName): boolean {
    const followers = this.#followers.get(earlier) ?? this.#findFollowers(earlier);
    return this.positionsFor(later).some((position) => followers.has(position));
  }

  #findFollowers(name: ExpandedName): Set<Position<Leaf>> {
    const reached = new Set(
      this.positionsFor(name).flatMap((position) => this.edgesFrom(position).map(({ target }) => target)),
    );
    // The set grows while it is read.
    for (const position of reached) for (const { target } of this.edgesFrom(position)) reached.add(target);
    this.#followers.set(name, reached);
    return reached;
  }
}

/** How far an element's children have come. */
export class State {
  readonly model: ContentModel;
  readonly threads: readonly Thread<Leaf>[];

  readonly canEnd: boolean;

  /** By name; for a name that the schema does not declare, by its namespace. `null` in a state that is not kept. */
  readonly #steps: Map<ExpandedName | string, Step | null> | null;
  /** Documents repeat themselves, so the last step is tried before the map. */
  #lastName: ExpandedName | null = null;
  #lastStep: Step | null = null;
  #expected: readonly Leaf[] | null = null;

  constructor(model: ContentModel, threads: readonly Thread<Leaf>[], isKept: boolean) {
    this.model = model;
    this.threads = threads;

    this.canEnd = threads.some(canEnd);
    this.#steps = isKept ? new Map() : null;
  }

  /** `null` if a child of this name cannot come next. */
  step(name: ExpandedName): Step | null {
    return name === this.#lastName ? this.#lastStep : this.#findStep(name);
  }

  /** What can come next, in the order of the schema. */
  expected(): readonly Leaf[] {
    if (this.#expected !== null) return this.#expected;
    const next = advance(this.threads, (position) => this.model.edgesFrom(position));
    return (this.#expected = [...new Set(next.flatMap(({ position }) => position.leaf ?? []))]);
  }

  #findStep(name: ExpandedName): Step | null {
    if (this.#steps === null) return this.#makeStep(name);
    const key = name.isDeclared ? name : name.namespace;
    let step = this.#steps.get(key);
    if (step === undefined) {
      step = this.#makeStep(name);

      if (name.isDeclared || this.#steps.size < MOST_STEPS) this.#steps.set(key, step);
    }
    this.#lastName = name;
    this.#lastStep = step;
    return step;
  }

  #makeStep(name: ExpandedName): Step | null {
    const { model } = this;
    const threads = advance(this.threads, (position) =>
      model.edgesFrom(position).filter(({ target }) => termFor(target.leaf, name) !== null),
    );
    // A schema is unambiguous, so all threads are at one position.
    const leaf = threads.at(0)?.position.leaf ?? null;
    const term = termFor(leaf, name);
    return leaf === null || term === null ? null : { state: model.stateOf(threads), leaf, term };
  }
}
