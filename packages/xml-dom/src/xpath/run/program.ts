/** What compiling gives: closures, and lists of what they need from each evaluation. */
import type { AxisWalker } from '../model/axis-walker.js';
import type { Tree } from '../model/tree.js';
import type { Axis, NodeTest, Reference } from '../syntax/ast.js';
import type { Summary } from './compare.js';
import type { Value } from './values.js';

export type Evaluator<Result> = (state: State, node: number, position: number, size: number) => Result;

/** What a step looks for. Its `condition` is the leading predicates that do not depend on position. */
export interface Search {
  readonly axis: Axis;
  readonly test: NodeTest;
  readonly condition: Evaluator<boolean> | null;
}

export interface Program {
  readonly text: string;
  /** How deep the text nests. */
  readonly depth: number;
  readonly run: Evaluator<Value>;
  readonly searches: readonly Search[];
  readonly variables: readonly Reference[];
  /** Of functions that are not XPath's own. */
  readonly calls: readonly Reference[];
}

/** What the closures share during one evaluation. A program holds none of it, so it can be re-entered. */
export interface State {
  readonly program: Program;
  readonly tree: Tree;
  readonly context: number;
  /** In step with the program's `searches` and `variables`. */
  readonly walkers: readonly AxisWalker[];
  readonly variables: readonly Value[];
  /** By subexpression, what it gave before. See compile/reuse.ts. */
  memos: Map<object, unknown> | null;
  summaries: WeakMap<readonly number[], Summary> | null;
  /** Calls one of the user's functions. */
  call(call: Reference, values: Value[]): Value;
}
