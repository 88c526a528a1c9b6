/** Reusing what part of a predicate gave for another node: `//b/@id` in `//a[@ref = //b/@id]`, or `count(../a)`. */
import { NONE } from '../../tree/columns.js';
import type { Evaluator } from '../run/program.js';
import type { Value } from '../run/values.js';
import { ON_PARENT, ON_ROOT } from './analysis.js';

/** Results by the node they depend on. */
class Memo<Result> {
  anchor = NONE;
  latest: Result | undefined = undefined;
  /** Node-sets are left out: kept for every anchor, they could outgrow the document. */
  readonly earlier = new Map<number, Result>();
}

/** `dependence` is ON_PARENT or less. */
export function reusing<Result extends Value>(
  evaluate: Evaluator<Result>,
  dependence: number,
): Evaluator<Result> {
  return (state, node, position, size) => {
    const { tree, context } = state;
    const anchor =
      dependence === ON_PARENT ? tree.parent(node) : dependence === ON_ROOT ? tree.root(node) : context;
    if (anchor === NONE) return evaluate(state, node, position, size);

    const memos = (state.memos ??= new Map());
    // Only this closure stores under this key.
    let memo = memos.get(evaluate) as Memo<Result> | undefined;
    if (memo === undefined) memos.set(evaluate, (memo = new Memo<Result>()));
    if (memo.latest !== undefined && memo.anchor === anchor) return memo.latest;

    const result = memo.earlier.get(anchor) ?? evaluate(state, node, position, size);
    if (typeof result !== 'object') memo.earlier.set(anchor, result);
    memo.anchor = anchor;
    memo.latest = result;
    return result;
  };
}
