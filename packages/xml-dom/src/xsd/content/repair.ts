/**
 * Explains children that do not fit their content model with the fewest mistakes. The first child that does not fit
 * is often not the one at fault, so several explanations are followed through the next children, and the cheapest
 * wins. That is what keeps one mistake to one violation.
 */
import { keyOf } from '../automaton/threads.js';
import type { Leaf } from '../components/components.js';
import type { ExpandedName } from '../components/names.js';
import { termFor } from '../components/particles.js';
import type { State, Step } from './content-model.js';
import { type Gap, gapBefore } from './gaps.js';

/** A child element. The repair only hands `place` back. */
export interface Child<Place> {
  readonly name: ExpandedName;
  readonly place: Place;
}

/** A child that is out of place, or children that are missing before `child` or, if that is `null`, at the end. */
export type Mistake<Place> =
  | { readonly kind: 'stray'; readonly child: Child<Place>; readonly state: State }
  | {
      readonly kind: 'gap';
      readonly child: Child<Place> | null;
      readonly state: State;
      readonly missing: Gap['missing'];
    };

export interface Explanation<Place> {
  readonly state: State;
  readonly cost: number;
  readonly mistakes: readonly Mistake<Place>[];
}

/**
 * What each mistake costs. A moved child shows as a stray and a gap, of which the second is cheap. The small
 * differences settle ties: of two swapped children, the first is said to come too early.
 */
const MISTAKE = 10;
const EACH_FURTHER_MISSING = 1;
const GAP_AFTER_STRAY = 1;
const STRAY_AFTER_GAP = 3;
const EARLY_CHILD = MISTAKE - 1;
const OTHER_EARLIER_CHILD = MISTAKE + 1;

const MOST_EXPLANATIONS = 8;
/** After this many children the best explanation stands, so that memory stays bounded. */
const MOST_CHILDREN = 48;

export function offers(choices: readonly Leaf[], name: ExpandedName): boolean {
  return choices.some((leaf) => termFor(leaf, name) !== null);
}

export class Repair<Place> {
  /** Since the repair began, but for those that the model has nowhere. */
  readonly children: Child<Place>[] = [];
  /** The cheapest first. */
  #explanations: Explanation<Place>[];
  /** How many children that the model has nowhere came last. Each may have been meant as a missing one. */
  #unknownCount = 0;

  constructor(state: State) {
    this.#explanations = [{ state, cost: 0, mistakes: [] }];
  }

  get best(): Explanation<Place> {
    return this.#explanations[0];
  }

  get isOver(): boolean {
    const { length } = this.children;
    return this.#unknownCount === 0 && (length >= MOST_CHILDREN || this.best.cost === 0);
  }

  /** Considers that `child`, which fitted at `state`, is at fault, and not `next`, which does not fit after it. */
  suspect(child: Child<Place>, state: State, next: ExpandedName): void {
    const cost = state.model.mayFollow(next, child.name) ? EARLY_CHILD : OTHER_EARLIER_CHILD;
    this.children.push(child);
    this.#explanations.push({ state, cost, mistakes: [{ kind: 'stray', child, state }] });
  }

  /** Takes a child that the model has nowhere, which the caller reports. */
  passUnknown(): void {
    this.#unknownCount++;
  }

  /** Takes a child. Returns its step, unless the best explanation has it as a stray. */
  take(child: Child<Place>): Step | null {
    const isRepeat = this.children.at(-1)?.name === child.name;
    const next: [Explanation<Place>, Step | null][] = [];
    for (const explanation of this.#explanations) {
      const { state } = explanation;
      const step = state.step(child.name);
      if (step !== null) next.push([{ ...explanation, state: step.state }, step]);
      const gap = step === null ? gapBefore(state, child.name) : null;
      if (gap?.step) next.push([this.#withGap(explanation, gap, child), gap.step]);
      if (step === null || !isRepeat) next.push([withStray(explanation, child, isRepeat), null]);
    }
    next.sort(([a], [b]) => a.cost - b.cost);
    this.#explanations = distinct(next.map(([explanation]) => explanation));
    this.children.push(child);
    this.#unknownCount = 0;
    return next[0][1];
  }

  /** Takes the end of the parent. */
  end(): void {
    const ended = this.#explanations.map((explanation) => {
      if (explanation.state.canEnd) return explanation;
      return this.#withGap(
        explanation,
        gapBefore(explanation.state, null) ?? { missing: [], step: null },
        null,
      );
    });
    this.#explanations = ended.sort((a, b) => a.cost - b.cost);
  }

  #withGap(
    explanation: Explanation<Place>,
    { missing, step }: Gap,
    child: Child<Place> | null,
  ): Explanation<Place> {
    const { cost, mistakes, state: before } = explanation;
    const state = step?.state ?? before;
    if (this.#unknownCount >= Math.max(missing.length, 1)) return { state, cost, mistakes };
    const unexplained = missing.filter(
      (choices) => !mistakes.some((each) => each.kind === 'stray' && offers(choices, each.child.name)),
    );
    const isMove = missing.length > 0 && unexplained.length === 0;
    const added = isMove
      ? GAP_AFTER_STRAY
      : MISTAKE + EACH_FURTHER_MISSING * Math.max(unexplained.length - 1, 0);
    return {
      state,
      cost: cost + added,
      mistakes: [...mistakes, { kind: 'gap', child, state: before, missing }],
    };
  }
}

/** Several strays of one name in a row are one mistake. */
function withStray<Place>(
  explanation: Explanation<Place>,
  child: Child<Place>,
  isRepeat: boolean,
): Explanation<Place> {
  const { state, cost, mistakes } = explanation;
  const last = mistakes.at(-1);
  if (isRepeat && last?.kind === 'stray' && last.child.name === child.name && last.state === state)
    return explanation;
  const wasMissing = mistakes.some(
    (each) => each.kind === 'gap' && each.missing.some((choices) => offers(choices, child.name)),
  );
  const added = wasMissing ? STRAY_AFTER_GAP : MISTAKE;
  return { state, cost: cost + added, mistakes: [...mistakes, { kind: 'stray', child, state }] };
}

/** The cheapest few. Two at one state can both stay, as their mistakes may pair up with different later ones. */
function distinct<Place>(sorted: readonly Explanation<Place>[]): Explanation<Place>[] {
  const kept: Explanation<Place>[] = [];
  for (const explanation of sorted) {
    const rival = kept.find(
      ({ state }) => state === explanation.state || keyOf(state.threads) === keyOf(explanation.state.threads),
    );
    if (rival !== undefined && explanation.cost - rival.cost >= MISTAKE) continue;
    if (kept.push(explanation) === MOST_EXPLANATIONS) break;
  }
  return kept;
}
