/** https://www.w3.org/TR/xpath-10/#predicates */
import type { Evaluator, State } from '../run/program.js';
import { type Nodes, toBoolean } from '../run/values.js';
import type { Expression } from '../syntax/ast.js';
import { isCallOf, typeOf } from './analysis.js';
import type { Builder } from './builder.js';

export function compilePredicate(builder: Builder, predicate: Expression): Evaluator<boolean> {
  const type = typeOf(predicate);
  if (type !== 'number' && type !== undefined) return builder.repeated(() => builder.boolean(predicate));
  const evaluate = builder.repeated(() => builder.value(predicate));
  return (state, node, position, size) => {
    const value = evaluate(state, node, position, size);
    return typeof value === 'number' ? value === position : toBoolean(value);
  };
}

/** The nodes that pass each predicate in turn. Positions count in the order given. */
export function passing(state: State, nodes: Nodes, predicates: readonly Evaluator<boolean>[]): Nodes {
  let remaining = nodes;
  for (const predicate of predicates) {
    const size = remaining.length;
    const kept: number[] = [];
    for (let index = 0; index < size; index++) {
      if (predicate(state, remaining[index], index + 1, size)) kept.push(remaining[index]);
    }
    remaining = kept;
  }
  return remaining;
}

/** The `x` of `position() = x`, or with another of these operators. */
function positionBound(predicate: Expression, operators: readonly string[]): Expression | undefined {
  if (predicate.kind !== 'comparison' || predicate.operators.length > 1) return undefined;
  const [left, right] = predicate.operands;
  return isCallOf(left, 'position') && operators.includes(predicate.operators[0]) ? right : undefined;
}

export function picksFirst(predicate: Expression): boolean {
  const wanted = positionBound(predicate, ['=']) ?? predicate;
  return wanted.kind === 'literal' && wanted.value === 1;
}

export function picksLast(predicate: Expression): boolean {
  return isCallOf(positionBound(predicate, ['=']) ?? predicate, 'last');
}

/** A position, 1 or more, past which no node passes: a walk can stop there. */
export function compileReach(builder: Builder, predicate: Expression): Evaluator<number> {
  const bound = positionBound(predicate, ['=', '<', '<=']) ?? predicate;
  if (bound.kind !== 'literal' && bound.kind !== 'variable') return () => Infinity;
  const evaluate = builder.value(bound);
  return (state, node, position, size) => {
    const value = evaluate(state, node, position, size);
    return typeof value !== 'number' ? Infinity : value > 1 ? value : 1;
  };
}
