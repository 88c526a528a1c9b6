/** Expressions that give nodes. https://www.w3.org/TR/xpath-10/#node-sets */
import { NONE } from '../../tree/columns.js';
import { countFromAll } from '../model/axis-union.js';
import { sorted } from '../model/sort.js';
import type { Evaluator } from '../run/program.js';
import type { Nodes } from '../run/values.js';
import { type Expression, type Filter, isReverse, type Path, type Step } from '../syntax/ast.js';
import { isPositional } from './analysis.js';
import type { Builder, Need } from './builder.js';
import { compilePredicate, passing, picksFirst } from './predicates.js';
import { foldedForExistence, simplified, staysApart } from './rewrite.js';
import { addSearch, compileStep } from './steps.js';

function stepsFor({ steps, at }: Path, need: Need): readonly Step[] {
  return need === 'any' ? foldedForExistence(simplified(steps), at) : simplified(steps);
}

function compileOrigins(builder: Builder, { from }: Path): Evaluator<Nodes> {
  if (from === 'context') return (_state, node) => [node];
  return from === 'root' ? (state, node) => [state.tree.root(node)] : builder.nodes(from);
}

export function compilePath(builder: Builder, path: Path, need: Need): Evaluator<Nodes> {
  const origins = compileOrigins(builder, path);
  const steps = stepsFor(path, need).map((step, index, all) => ({
    evaluate: compileStep(builder, step, index === all.length - 1 ? need : 'all'),
    keepsApart: staysApart(step.axis),
    keepsOrder: staysApart(step.axis) && step.axis !== 'child',
  }));
  return (state, node, position, size) => {
    let nodes = origins(state, node, position, size);
    // Whether no node is below another, so that their children come out in order.
    let areApart = false;
    for (const { evaluate, keepsApart, keepsOrder } of steps) {
      if (nodes.length === 0) break;
      const isSingle = nodes.length === 1;
      areApart = keepsApart && (areApart || isSingle);
      const found = evaluate(state, nodes);
      nodes = isSingle || areApart || keepsOrder ? found : sorted(state.tree, found);
    }
    return nodes;
  };
}

/** One node of an expression, or NONE. The likes of `@id` and `title` get by without an array. */
export function compileOneNode(
  builder: Builder,
  expression: Expression,
  need: 'first' | 'any',
): Evaluator<number> {
  if (expression.kind === 'path' && expression.from === 'context') {
    const steps = stepsFor(expression, need);
    if (steps.length === 0) return (_state, node) => node;
    const [step] = steps;
    if (
      steps.length === 1 &&
      !step.predicates.some(isPositional) &&
      (need === 'any' || !isReverse(step.axis))
    ) {
      const search = addSearch(builder, step);
      return (state, node) => state.walkers[search].first(node);
    }
  }
  const evaluate = builder.nodes(expression, need);
  return (state, node, position, size) => {
    const nodes = evaluate(state, node, position, size);
    return nodes.length === 0 ? NONE : nodes[0];
  };
}

/** Where it can, counts what the last step finds without listing it. */
export function compileCount(builder: Builder, expression: Expression): Evaluator<number> {
  if (expression.kind === 'path') {
    const steps = simplified(expression.steps);
    const last = steps.pop();
    if (
      last &&
      ['child', 'attribute', 'descendant'].includes(last.axis) &&
      !last.predicates.some(isPositional)
    ) {
      const origins = builder.nodes({ ...expression, steps });
      const search = addSearch(builder, last);
      return (state, node, position, size) =>
        countFromAll(state.walkers[search], origins(state, node, position, size));
    }
  }
  const nodes = builder.nodes(expression);
  return (state, node, position, size) => nodes(state, node, position, size).length;
}

export function compileFilter(builder: Builder, filter: Filter): Evaluator<Nodes> {
  const from = builder.nodes(filter.from, picksFirst(filter.predicates[0]) ? 'first' : 'all');
  const predicates = filter.predicates.map((predicate) => compilePredicate(builder, predicate));
  return (state, node, position, size) => passing(state, from(state, node, position, size), predicates);
}

export function compileUnion(
  builder: Builder,
  operands: readonly Expression[],
  need: Need,
): Evaluator<Nodes> {
  const parts = operands.map((operand) => builder.nodes(operand, need));
  return (state, node, position, size) => {
    let found: number[] = [];
    for (const part of parts) {
      for (const each of part(state, node, position, size)) found.push(each);
      if (need === 'any' && found.length > 0) return found.slice(0, 1);
      // Where parts overlap, repeats must not pile up.
      if (found.length > 2 * state.tree.size) found = sorted(state.tree, found);
    }
    return sorted(state.tree, found);
  };
}
