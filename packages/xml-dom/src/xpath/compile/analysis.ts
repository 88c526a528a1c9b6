/** What can be told of an expression without evaluating it. */
import type { Call, Expression, Path } from '../syntax/ast.js';
import { coreFunction, defaultsToContext, type ValueType } from './functions.js';

/** `undefined` for variables and users' functions. */
export function typeOf(expression: Expression): ValueType | undefined {
  switch (expression.kind) {
    case 'literal':
      return typeof expression.value === 'string' ? 'string' : 'number';
    case 'variable':
      return undefined;
    case 'call':
      return coreFunction(expression.name)?.type;
    case 'arithmetic':
      return 'number';
    case 'or':
    case 'and':
    case 'comparison':
      return 'boolean';
    default:
      return 'nodes';
  }
}

/** How much of the context a value depends on. Each includes those before it. */
export const ON_NOTHING = 0;
export const ON_ROOT = 1;
export const ON_PARENT = 2;
export const ON_NODE = 3;
const ON_POSITION = 4;

export function dependenceOf(expression: Expression): number {
  switch (expression.kind) {
    case 'literal':
    case 'variable':
      return ON_NOTHING;
    case 'filter':
      return dependenceOf(expression.from);
    case 'path':
      return dependenceOfPath(expression);
    default: {
      let most = expression.kind === 'call' ? dependenceOfFunction(expression) : ON_NOTHING;
      for (const operand of expression.operands) most = Math.max(most, dependenceOf(operand));
      return most;
    }
  }
}

function dependenceOfPath({ from, steps }: Path): number {
  if (from === 'root') return ON_ROOT;
  if (from !== 'context') return dependenceOf(from);
  const axis = steps.at(0)?.axis;
  return axis === 'parent' || axis === 'ancestor' ? ON_PARENT : ON_NODE;
}

function dependenceOfFunction({ name, operands }: Call): number {
  const core = coreFunction(name);
  if (core === undefined) return ON_NOTHING;
  if (core.reads === 'position') return ON_POSITION;
  if (core.reads === 'node' || (operands.length === 0 && defaultsToContext(core))) return ON_NODE;
  return core.reads === 'root' ? ON_ROOT : ON_NOTHING;
}

/** Whether a predicate may depend on where a node stands among the others. */
export function isPositional(predicate: Expression): boolean {
  const type = typeOf(predicate);
  return type === 'number' || type === undefined || dependenceOf(predicate) === ON_POSITION;
}

export function isCallOf(expression: Expression, name: string): boolean {
  return expression.kind === 'call' && expression.name === name && expression.operands.length === 0;
}
