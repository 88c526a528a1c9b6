import type { Evaluator, Search } from '../run/program.js';
import type { Nodes, Value } from '../run/values.js';
import type { Expression } from '../syntax/ast.js';

/** How much of a node-set its user looks at: all, the first in document order, or whether there is any. */
export type Need = 'all' | 'first' | 'any';

/** The compiler, as its parts see it. Each method compiles an expression and converts its value. */
export interface Builder {
  value(expression: Expression): Evaluator<Value>;
  string(expression: Expression): Evaluator<string>;
  number(expression: Expression): Evaluator<number>;
  boolean(expression: Expression): Evaluator<boolean>;
  /** The evaluator may give more nodes than are needed. @throws XPathError if the value cannot be a node-set. */
  nodes(expression: Expression, need?: Need): Evaluator<Nodes>;
  /** The size of a node-set. */
  count(expression: Expression): Evaluator<number>;
  /** Compiles what is evaluated once for each node of a set. */
  repeated<Compiled>(build: () => Compiled): Compiled;
  /** Gives the index of the search's walker. */
  addSearch(search: Search): number;
}
