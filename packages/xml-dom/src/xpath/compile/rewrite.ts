/** Paths turned into others that mean the same and take less work. */
import type { Axis, Expression, Path, Step } from '../syntax/ast.js';
import { isPositional } from './analysis.js';

/** Each step that is folded adds to the depth of calls. */
const MOST_FOLDED = 4;

/** `.` */
export function contextNode(at: number): Path {
  return { kind: 'path', from: 'context', steps: [], at };
}

function isBare({ axis, test, predicates }: Step, wanted: Axis): boolean {
  return axis === wanted && test.kind === 'node' && predicates.length === 0;
}

export function isContextNode(expression: Expression): boolean {
  return (
    expression.kind === 'path' &&
    expression.from === 'context' &&
    expression.steps.every((step) => isBare(step, 'self'))
  );
}

/** Whether two nodes never share a node on this axis, nor have one that is below the other's. */
export function staysApart(axis: Axis): boolean {
  return axis === 'child' || axis === 'attribute' || axis === 'self' || axis === 'namespace';
}

/** Drops `.`, and spares `//` from listing every node. */
export function simplified(steps: readonly Step[]): Step[] {
  const result: Step[] = [];
  for (const step of steps) {
    if (isBare(step, 'self')) continue;
    const before = result.at(-1);
    if (before !== undefined && isBare(before, 'descendant-or-self')) {
      if (step.axis === 'child' && !step.predicates.some(isPositional)) {
        result[result.length - 1] = { ...step, axis: 'descendant' };
        continue;
      }
      if (step.axis === 'child' || step.axis === 'attribute')
        result[result.length - 1] = { ...before, test: { kind: 'container' } };
    }
    result.push(step);
  }
  return result;
}

function withPredicate(step: Step, predicate: Expression): Step {
  return { ...step, predicates: [...step.predicates, predicate] };
}

/** `a/b[predicate]` from `a/b`, which has steps. */
export function narrowed(path: Path, predicate: Expression): Path {
  const last = path.steps.length - 1;
  return { ...path, steps: path.steps.with(last, withPredicate(path.steps[last], predicate)) };
}

/** `a[b/c]` from `a/b/c`: one finds a node if the other does, and the first can stop when it has. */
export function foldedForExistence(steps: readonly Step[], at: number): readonly Step[] {
  const pivot = Math.max(
    steps.findLastIndex(({ axis }) => !staysApart(axis)),
    0,
  );
  const tail = steps.slice(pivot + 1);
  if (tail.length === 0 || tail.length > MOST_FOLDED) return steps;
  return [
    ...steps.slice(0, pivot),
    withPredicate(steps[pivot], { kind: 'path', from: 'context', steps: tail, at }),
  ];
}
