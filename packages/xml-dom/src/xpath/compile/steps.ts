/** https://www.w3.org/TR/xpath-10/#section-Location-Steps */
import { NONE } from '../../tree/columns.js';
import { collectFromAll } from '../model/axis-union.js';
import type { State } from '../run/program.js';
import { isReverse, type Step } from '../syntax/ast.js';
import { isPositional } from './analysis.js';
import type { Builder, Need } from './builder.js';
import { allOf } from './operators.js';
import { compilePredicate, compileReach, passing, picksFirst, picksLast } from './predicates.js';

/** From one origin, gives nodes in document order. From more, they may be in any order, and repeated. */
export type StepEvaluator = (state: State, origins: readonly number[]) => number[];

/** Registers the step's axis, node test and first `conditionCount` predicates, and gives the walker's index. */
export function addSearch(
  builder: Builder,
  { axis, test, predicates }: Step,
  conditionCount = predicates.length,
): number {
  const conditions = predicates
    .slice(0, conditionCount)
    .map((predicate) => compilePredicate(builder, predicate));
  return builder.addSearch({ axis, test, condition: conditions.length === 0 ? null : allOf(conditions) });
}

export function compileStep(builder: Builder, step: Step, need: Need): StepEvaluator {
  const firstPositional = step.predicates.findIndex(isPositional);
  if (firstPositional >= 0) return compilePositionalStep(builder, step, firstPositional);
  const search = addSearch(builder, step);
  const isBackwards = isReverse(step.axis);
  const limit = need === 'any' || (need === 'first' && !isBackwards) ? 1 : Infinity;
  return (state, origins) => {
    const walker = state.walkers[search];
    if (origins.length > 1) return collectFromAll(walker, origins);
    const found: number[] = [];
    walker.collect(origins[0], found, limit);
    return isBackwards ? found.reverse() : found;
  };
}

/** Positions count from each origin, so each needs a walk of its own. */
function compilePositionalStep(builder: Builder, step: Step, firstPositional: number): StepEvaluator {
  const search = addSearch(builder, step, firstPositional);
  const positional = step.predicates[firstPositional];
  const end = picksFirst(positional) ? 'first' : picksLast(positional) ? 'last' : undefined;
  const predicates = step.predicates
    .slice(end === undefined ? firstPositional : firstPositional + 1)
    .map((predicate) => compilePredicate(builder, predicate));

  if (end !== undefined) {
    const passes = allOf(predicates);
    return (state, origins) => {
      const walker = state.walkers[search];
      const found: number[] = [];
      for (const origin of origins) {
        const node = end === 'first' ? walker.first(origin) : walker.last(origin);
        if (node !== NONE && passes(state, node, 1, 1)) found.push(node);
      }
      return found;
    };
  }

  const reach = compileReach(builder, positional);
  const isBackwards = isReverse(step.axis);
  return (state, origins) => {
    const walker = state.walkers[search];
    const limit = reach(state, state.context, 1, 1);
    let found: number[] = [];
    for (const origin of origins) {
      const candidates: number[] = [];
      walker.collect(origin, candidates, limit);
      if (candidates.length === 0) continue;
      for (const node of passing(state, candidates, predicates)) found.push(node);
      // Where axes overlap, repeats must not pile up.
      if (found.length > 2 * state.tree.size && step.axis !== 'namespace') found = [...new Set(found)];
    }
    return isBackwards ? found.reverse() : found;
  };
}
