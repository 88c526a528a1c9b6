/** XPath 1.0's grammar. https://www.w3.org/TR/xpath-10/#section-Expressions */
import {
  type Arithmetic,
  AXES,
  type Axis,
  type Comparator,
  type Expression,
  type NodeTest,
  type Step,
} from './ast.js';
import { Cursor } from './cursor.js';

/** From the loosest to the tightest. An operator stands before any other that it starts with. */
const LEVELS: readonly (
  | { kind: 'or' | 'and'; operators: readonly string[] }
  | { kind: 'comparison'; operators: readonly Comparator[] }
  | { kind: 'arithmetic'; operators: readonly Arithmetic[] }
)[] = [
  { kind: 'or', operators: ['or'] },
  { kind: 'and', operators: ['and'] },
  { kind: 'comparison', operators: ['=', '!='] },
  { kind: 'comparison', operators: ['<=', '<', '>=', '>'] },
  { kind: 'arithmetic', operators: ['+', '-'] },
  { kind: 'arithmetic', operators: ['*', 'div', 'mod'] },
];

function anyNodeOn(axis: Axis): Step {
  return { axis, test: { kind: 'node' }, predicates: [] };
}

function isNodeType(name: string): name is 'node' | 'text' | 'comment' | 'processing-instruction' {
  return name === 'node' || name === 'text' || name === 'comment' || name === 'processing-instruction';
}

export class Parser {
  /** The deepest nesting met so far. */
  deepest = 0;

  readonly #cursor: Cursor;
  readonly #maxDepth: number;
  #depth = 0;

  constructor(text: string, maxDepth: number) {
    this.#cursor = new Cursor(text);
    this.#maxDepth = maxDepth;
  }

  parse(): Expression {
    const expression = this.#expression(0);
    if (!this.#cursor.isAtEnd) this.#cursor.failExpecting('an operator or the end');
    return expression;
  }

  /** An expression inside brackets of any kind. */
  #nested(): Expression {
    if (this.#depth === this.#maxDepth) {
      this.#cursor.fail('limit', `the expression nests more than ${this.#maxDepth} deep`, {
        action: 'raise',
        option: 'maxDepth',
        text: 'raise maxDepth to allow it',
      });
    }
    this.deepest = Math.max(this.deepest, ++this.#depth);
    const expression = this.#expression(0);
    this.#depth--;
    return expression;
  }

  /** An expression whose operators are of level `loosest` or tighter. */
  #expression(loosest: number): Expression {
    const at = this.#cursor.position;
    let left = this.#unary();
    for (let index = LEVELS.length - 1; index >= loosest; index--) {
      const level = LEVELS[index];
      if (this.#peekOperator(level.operators) === undefined) continue;
      const operands = [left];
      if (level.kind === 'comparison') {
        left = {
          kind: level.kind,
          operands,
          operators: this.#operations(level.operators, index, operands),
          at,
        };
      } else if (level.kind === 'arithmetic') {
        left = {
          kind: level.kind,
          operands,
          operators: this.#operations(level.operators, index, operands),
          at,
        };
      } else {
        this.#operations(level.operators, index, operands);
        left = { kind: level.kind, operands, at };
      }
    }
    return left;
  }

  /** Reads operators of one level, and adds what follows each to `operands`. */
  #operations<Operator extends string>(
    choices: readonly Operator[],
    level: number,
    operands: Expression[],
  ): Operator[] {
    const operators: Operator[] = [];
    for (let next = this.#peekOperator(choices); next !== undefined; next = this.#peekOperator(choices)) {
      this.#cursor.advance(next.length);
      operators.push(next);
      operands.push(this.#expression(level + 1));
    }
    return operators;
  }

  #peekOperator<Operator extends string>(choices: readonly Operator[]): Operator | undefined {
    const cursor = this.#cursor;
    const operator = choices.find((choice) => cursor.sees(choice));
    // A word must be whole: `order` does not start with an operator.
    return operator !== undefined && cursor.peekName().length <= operator.length ? operator : undefined;
  }

  /** Any number of minus signs become one multiplication. */
  #unary(): Expression {
    const at = this.#cursor.position;
    let signCount = 0;
    while (this.#cursor.accept('-')) signCount++;
    const operands = [this.#path()];
    while (this.#cursor.accept('|')) operands.push(this.#path());
    const operand: Expression = operands.length === 1 ? operands[0] : { kind: 'union', operands, at };
    if (signCount === 0) return operand;
    const sign: Expression = { kind: 'literal', value: signCount % 2 === 0 ? 1 : -1, at };
    return { kind: 'arithmetic', operands: [sign, operand], operators: ['*'], at };
  }

  #path(): Expression {
    const cursor = this.#cursor;
    const at = cursor.position;
    if (cursor.sees('//')) return { kind: 'path', from: 'root', steps: this.#moreSteps([]), at };
    if (cursor.accept('/')) {
      return {
        kind: 'path',
        from: 'root',
        steps: this.#seesStep() ? this.#moreSteps([this.#step()]) : [],
        at,
      };
    }
    const primary = this.#primary();
    if (primary === undefined) {
      if (!this.#seesStep()) cursor.failExpecting('an expression');
      return { kind: 'path', from: 'context', steps: this.#moreSteps([this.#step()]), at };
    }
    const predicates = this.#predicates();
    const from: Expression =
      predicates.length === 0 ? primary : { kind: 'filter', from: primary, predicates, at };
    return cursor.sees('/') ? { kind: 'path', from, steps: this.#moreSteps([]), at } : from;
  }

  #primary(): Expression | undefined {
    const cursor = this.#cursor;
    const at = cursor.position;
    const value = cursor.acceptString() ?? cursor.acceptNumber();
    if (value !== undefined) return { kind: 'literal', value, at };
    if (cursor.accept('(')) {
      const inner = this.#nested();
      cursor.expect(')', 'to close the parenthesis');
      return inner;
    }
    if (cursor.sees('$')) {
      const name = cursor.peekQualifiedName(++cursor.position);
      if (name === '') cursor.failExpecting("a variable's name");
      cursor.advance(name.length);
      return { kind: 'variable', name, at };
    }
    const name = cursor.peekQualifiedName();
    if (name === '' || isNodeType(name) || !cursor.seesAfter(name.length, '(')) return undefined;
    cursor.advance(name.length);
    cursor.accept('(');
    const operands = cursor.sees(')') ? [] : [this.#nested()];
    while (cursor.accept(',')) operands.push(this.#nested());
    cursor.expect(')', `to close the call of ${name}()`);
    return { kind: 'call', name, operands, at };
  }

  #predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.#cursor.accept('[')) {
      predicates.push(this.#nested());
      this.#cursor.expect(']', 'to close the predicate');
    }
    return predicates;
  }

  #seesStep(): boolean {
    const cursor = this.#cursor;
    return (
      cursor.sees('.') || cursor.sees('@') || cursor.sees('*') || cursor.sees('{') || cursor.peekName() !== ''
    );
  }

  #moreSteps(steps: Step[]): Step[] {
    for (;;) {
      if (this.#cursor.accept('//')) steps.push(anyNodeOn('descendant-or-self'));
      else if (!this.#cursor.accept('/')) return steps;
      steps.push(this.#step());
    }
  }

  #step(): Step {
    if (this.#cursor.accept('..')) return anyNodeOn('parent');
    if (this.#cursor.accept('.')) return anyNodeOn('self');
    return { axis: this.#axis(), test: this.#nodeTest(), predicates: this.#predicates() };
  }

  #axis(): Axis {
    const cursor: Cursor = this.#cursor;
    if (cursor.accept('@')) return 'attribute';
    const name = cursor.peekName();
    if (name === '' || !cursor.seesAfter(name.length, '::')) return 'child';
    const axis = AXES.find((known) => known === name);
    if (axis === undefined)
      cursor.fail('syntax', `there is no axis ${name}; the axes are ${AXES.join(', ')}`);
    cursor.advance(name.length);
    cursor.accept('::');
    return axis;
  }

  #nodeTest(): NodeTest {
    const cursor: Cursor = this.#cursor;
    const at = cursor.position;
    if (cursor.accept('*')) return { kind: 'name', prefix: null, local: null, at };
    if (cursor.sees('{')) return this.#expandedName();
    const name = cursor.peekQualifiedName();
    if (name === '') cursor.failExpecting("a name, '*' or a node type such as text()");
    const colon = name.indexOf(':');
    if (colon < 0 && cursor.accept(`${name}:*`)) return { kind: 'name', prefix: name, local: null, at };
    if (!cursor.seesAfter(name.length, '(')) {
      cursor.advance(name.length);
      return {
        kind: 'name',
        prefix: colon < 0 ? null : name.slice(0, colon),
        local: name.slice(colon + 1),
        at,
      };
    }
    if (!isNodeType(name))
      cursor.fail('syntax', `${name}() cannot be a step in XPath 1.0; give it the path as an argument`);
    cursor.advance(name.length);
    cursor.accept('(');
    const test: NodeTest =
      name === 'processing-instruction'
        ? { kind: name, target: cursor.acceptString() ?? null }
        : { kind: name };
    cursor.expect(')', `after ${name}(`);
    return test;
  }

  /** `{uri}local` or `{uri}*`, which XPath 1.0 itself lacks. */
  #expandedName(): NodeTest {
    const cursor: Cursor = this.#cursor;
    const { text, position: at } = cursor;
    const close = text.indexOf('}', at);
    if (close < 0) cursor.fail('syntax', 'this namespace has no closing }');
    cursor.position = close + 1;
    const local = cursor.sees('*') ? '*' : cursor.peekName();
    if (local === '') cursor.failExpecting("a name or '*' after the namespace");
    cursor.advance(local.length);
    const uri = text.slice(at + 1, close);
    return { kind: 'name', prefix: null, uri, local: local === '*' ? null : local, at };
  }
}
