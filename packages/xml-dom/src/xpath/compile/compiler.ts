/** Turns the text of an expression into closures. */
import { NONE } from '../../tree/columns.js';
import type { Evaluator, Program, Search } from '../run/program.js';
import { type Nodes, parseNumber, toBoolean, toNumber, toText, type Value } from '../run/values.js';
import type { Call, Expression, Reference } from '../syntax/ast.js';
import { Parser } from '../syntax/parser.js';
import { XPathError } from '../xpath-error.js';
import { dependenceOf, ON_NODE, ON_NOTHING, typeOf } from './analysis.js';
import type { Builder, Need } from './builder.js';
import { coreFunction, defaultsToContext } from './functions.js';
import { allOf, anyOf, compileArithmetic, compileComparison } from './operators.js';
import { compileCount, compileFilter, compileOneNode, compilePath, compileUnion } from './paths.js';
import { reusing } from './reuse.js';
import { contextNode } from './rewrite.js';

export function compile(text: string, maxDepth: number): Program {
  const parser = new Parser(text, maxDepth);
  const compiler = new Compiler(text);
  try {
    const run = compiler.value(parser.parse());
    const { searches, variables, calls } = compiler;
    return { text, depth: parser.deepest, run, searches, variables, calls };
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new XPathError('limit', 'the expression nests deeper than the call stack allows', text, 0, {
      cause,
    });
  }
}

function describeArity([fewest, most]: readonly [number, number]): string {
  if (fewest === most) return fewest === 1 ? '1 argument' : `${fewest} arguments`;
  return `${fewest} or ${most === Infinity ? 'more' : most} arguments`;
}

class Compiler implements Builder {
  readonly searches: Search[] = [];
  readonly variables: Reference[] = [];
  readonly calls: Reference[] = [];

  readonly #text: string;
  readonly #variableIndexes = new Map<string, number>();
  /** How much of the context may change between two evaluations of what is now being compiled. */
  #varying = ON_NOTHING;

  constructor(text: string) {
    this.#text = text;
  }

  addSearch(search: Search): number {
    return this.searches.push(search) - 1;
  }

  repeated<Compiled>(build: () => Compiled): Compiled {
    return this.#withVarying(ON_NODE, build);
  }

  value(expression: Expression): Evaluator<Value> {
    if (expression.kind === 'literal') {
      const { value } = expression;
      return () => value;
    }
    if (expression.kind === 'variable') return this.#variable(expression);
    return this.#reused(expression, () => this.#operation(expression, 'all'));
  }

  nodes(expression: Expression, need: Need = 'all'): Evaluator<Nodes> {
    const type = typeOf(expression);
    const refuse = (actual: string): XPathError =>
      new XPathError('type', `nodes are needed here, but this gives a ${actual}`, this.#text, expression.at);
    if (type !== 'nodes' && type !== undefined) throw refuse(type);
    const evaluate =
      expression.kind === 'literal' || expression.kind === 'variable'
        ? this.value(expression)
        : this.#reused(expression, () => this.#operation(expression, need));
    return (state, node, position, size) => {
      const value = evaluate(state, node, position, size);
      if (typeof value !== 'object') throw refuse(typeof value);
      return value;
    };
  }

  count(expression: Expression): Evaluator<number> {
    return compileCount(this, expression);
  }

  string(expression: Expression): Evaluator<string> {
    if (typeOf(expression) !== 'nodes') {
      const evaluate = this.value(expression);
      // Its type is known to be string.
      if (typeOf(expression) === 'string') return evaluate as Evaluator<string>;
      return (state, node, position, size) => toText(state.tree, evaluate(state, node, position, size));
    }
    return this.#reused(expression, () => {
      const first = compileOneNode(this, expression, 'first');
      return (state, node, position, size) => {
        const found = first(state, node, position, size);
        return found === NONE ? '' : state.tree.stringValue(found);
      };
    });
  }

  number(expression: Expression): Evaluator<number> {
    if (typeOf(expression) === 'nodes') {
      const text = this.string(expression);
      return (state, node, position, size) => parseNumber(text(state, node, position, size));
    }
    const evaluate = this.value(expression);
    // Its type is known to be number.
    if (typeOf(expression) === 'number') return evaluate as Evaluator<number>;
    return (state, node, position, size) => toNumber(state.tree, evaluate(state, node, position, size));
  }

  boolean(expression: Expression): Evaluator<boolean> {
    if (typeOf(expression) !== 'nodes') {
      const evaluate = this.value(expression);
      // Its type is known to be boolean.
      if (typeOf(expression) === 'boolean') return evaluate as Evaluator<boolean>;
      return (state, node, position, size) => toBoolean(evaluate(state, node, position, size));
    }
    return this.#reused(expression, () => {
      const any = compileOneNode(this, expression, 'any');
      return (state, node, position, size) => any(state, node, position, size) !== NONE;
    });
  }

  #operation(
    expression: Exclude<Expression, { kind: 'literal' | 'variable' }>,
    need: Need,
  ): Evaluator<Value> {
    switch (expression.kind) {
      case 'path':
        return compilePath(this, expression, need);
      case 'filter':
        return compileFilter(this, expression);
      case 'union':
        return compileUnion(this, expression.operands, need);
      case 'or':
        return anyOf(expression.operands.map((operand) => this.boolean(operand)));
      case 'and':
        return allOf(expression.operands.map((operand) => this.boolean(operand)));
      case 'comparison':
        return compileComparison(this, expression);
      case 'arithmetic':
        return compileArithmetic(this, expression);
      case 'call':
        return this.#call(expression);
    }
  }

  #variable(variable: Reference): Evaluator<Value> {
    const index = this.#variableIndexes.get(variable.name) ?? this.variables.push(variable) - 1;
    this.#variableIndexes.set(variable.name, index);
    return (state) => state.variables[index];
  }

  #call(call: Call): Evaluator<Value> {
    const { name, operands, at } = call;
    const core = coreFunction(name);
    if (core === undefined) {
      this.calls.push(call);
      const args = operands.map((operand) => this.value(operand));
      return (state, node, position, size) =>
        state.call(
          call,
          args.map((arg) => arg(state, node, position, size)),
        );
    }
    if (operands.length < core.arity[0] || operands.length > core.arity[1]) {
      const reason = `${name}() takes ${describeArity(core.arity)}, but is given ${operands.length}`;
      throw new XPathError('argument-count', reason, this.#text, at);
    }
    return core.build(this, operands.length === 0 && defaultsToContext(core) ? [contextNode(at)] : operands);
  }

  /** Where an expression depends on less than what varies around it, its results are kept. */
  #reused<Result extends Value>(expression: Expression, build: () => Evaluator<Result>): Evaluator<Result> {
    const dependence = this.#varying === ON_NOTHING ? ON_NOTHING : dependenceOf(expression);
    if (dependence >= this.#varying) return build();
    return reusing(this.#withVarying(dependence, build), dependence);
  }

  #withVarying<Compiled>(varying: number, build: () => Compiled): Compiled {
    const outer = this.#varying;
    this.#varying = varying;
    const compiled = build();
    this.#varying = outer;
    return compiled;
  }
}
