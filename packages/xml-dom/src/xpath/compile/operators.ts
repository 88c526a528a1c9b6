/** Logic, comparisons and arithmetic. https://www.w3.org/TR/xpath-10/#booleans */
import { compare, compareNode, compareNumbers, MIRRORED } from '../run/compare.js';
import type { Evaluator } from '../run/program.js';
import type { Arithmetic, Comparator, Expression, Operations } from '../syntax/ast.js';
import { typeOf } from './analysis.js';
import type { Builder } from './builder.js';
import { contextNode, isContextNode, narrowed } from './rewrite.js';

export function allOf(conditions: readonly Evaluator<boolean>[]): Evaluator<boolean> {
  if (conditions.length === 1) return conditions[0];
  return (state, node, position, size) => {
    for (const condition of conditions) if (!condition(state, node, position, size)) return false;
    return true;
  };
}

export function anyOf(conditions: readonly Evaluator<boolean>[]): Evaluator<boolean> {
  return (state, node, position, size) => {
    for (const condition of conditions) if (condition(state, node, position, size)) return true;
    return false;
  };
}

function calculate(operator: Arithmetic, left: number, right: number): number {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case 'div':
      return left / right;
    case 'mod':
      return left % right;
  }
}

export function compileArithmetic(
  builder: Builder,
  { operands, operators }: Operations<'arithmetic', Arithmetic>,
): Evaluator<number> {
  const [first, ...rest] = operands.map((operand) => builder.number(operand));
  return (state, node, position, size) => {
    let result = first(state, node, position, size);
    for (let index = 0; index < rest.length; index++) {
      result = calculate(operators[index], result, rest[index](state, node, position, size));
    }
    return result;
  };
}

export function compileComparison(
  builder: Builder,
  { operands, operators }: Operations<'comparison', Comparator>,
): Evaluator<boolean> {
  const [first, second, ...rest] = operands;
  const start =
    first.kind === 'literal' || first.kind === 'variable'
      ? compilePair(builder, MIRRORED[operators[0]], second, first)
      : compilePair(builder, operators[0], first, second);
  if (rest.length === 0) return start;
  const others = rest.map((operand) => builder.value(operand));
  return (state, node, position, size) => {
    let result = start(state, node, position, size);
    for (let index = 0; index < others.length; index++) {
      result = compare(state, operators[index + 1], result, others[index](state, node, position, size));
    }
    return result;
  };
}

function compilePair(
  builder: Builder,
  operator: Comparator,
  left: Expression,
  right: Expression,
): Evaluator<boolean> {
  if (left.kind === 'path' && right.kind === 'literal') {
    const { value, at } = right;
    if (isContextNode(left)) return (state, node) => compareNode(state.tree, operator, node, value);
    if (left.steps.length > 0) {
      // As `a/b[. = 'x']`, the search stops at the first hit and gathers nothing.
      const operands = [contextNode(at), right];
      return builder.boolean(narrowed(left, { kind: 'comparison', operands, operators: [operator], at }));
    }
  }
  if (typeOf(left) === 'number' && typeOf(right) === 'number') {
    const [first, second] = [builder.number(left), builder.number(right)];
    return (state, node, position, size) =>
      compareNumbers(operator, first(state, node, position, size), second(state, node, position, size));
  }
  const [first, second] = [builder.value(left), builder.value(right)];
  return (state, node, position, size) =>
    compare(state, operator, first(state, node, position, size), second(state, node, position, size));
}
