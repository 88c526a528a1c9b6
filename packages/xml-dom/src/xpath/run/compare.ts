/** `=`, `!=`, `<`, `<=`, `>` and `>=`. https://www.w3.org/TR/xpath-10/#booleans */
import type { Tree } from '../model/tree.js';
import type { Comparator } from '../syntax/ast.js';
import { type Nodes, parseNumber, type Scalar, toBoolean, toNumber, type Value } from './values.js';

/** By operator, the one that means the same with its operands swapped. */
export const MIRRORED: Readonly<Record<Comparator, Comparator>> = {
  '=': '=',
  '!=': '!=',
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};

/** Up to this many nodes are compared one by one. */
const FEW = 8;

interface Setting {
  readonly tree: Tree;
  summaries: WeakMap<Nodes, Summary> | null;
}

/** The values of many nodes, in a form that answers any comparison at once. It makes joins linear. */
export class Summary {
  readonly #strings = new Set<string>();
  #numbers: Set<number> | null = null;
  /** These stay NaN if no value is a number. */
  #least = NaN;
  #greatest = NaN;

  constructor(tree: Tree, nodes: Nodes) {
    for (const node of nodes) this.#strings.add(tree.stringValue(node));
  }

  /** Whether `node operator value` holds for some node. */
  someHolds(operator: Comparator, value: string | number): boolean {
    if (operator === '=' || operator === '!=') {
      const values: ReadonlySet<string | number> =
        typeof value === 'string' ? this.#strings : this.#asNumbers();
      const hasEqual = !Number.isNaN(value) && values.has(value);
      return operator === '=' ? hasEqual : !hasEqual || values.size > 1;
    }
    this.#asNumbers();
    const best = operator === '<' || operator === '<=' ? this.#least : this.#greatest;
    return compareNumbers(operator, best, typeof value === 'string' ? parseNumber(value) : value);
  }

  #asNumbers(): Set<number> {
    if (this.#numbers !== null) return this.#numbers;
    this.#numbers = new Set(Array.from(this.#strings, parseNumber));
    for (const number of this.#numbers) {
      if (number < this.#least || Number.isNaN(this.#least)) this.#least = number;
      if (number > this.#greatest || Number.isNaN(this.#greatest)) this.#greatest = number;
    }
    return this.#numbers;
  }
}

export function compareNumbers(operator: Comparator, left: number, right: number): boolean {
  switch (operator) {
    case '=':
      return left === right;
    case '!=':
      return left !== right;
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
  }
}

export function compareNode(tree: Tree, operator: Comparator, node: number, value: string | number): boolean {
  if (typeof value === 'string' && operator === '=') return tree.hasValue(node, value);
  if (typeof value === 'string' && operator === '!=') return !tree.hasValue(node, value);
  return compareNumbers(operator, parseNumber(tree.stringValue(node)), toNumber(tree, value));
}

export function compare(setting: Setting, operator: Comparator, left: Value, right: Value): boolean {
  const { tree } = setting;
  if (typeof left !== 'object') {
    if (typeof right === 'object') return compare(setting, MIRRORED[operator], right, left);
    return compareScalars(tree, operator, left, right);
  }
  if (typeof right === 'boolean') return compareScalars(tree, operator, toBoolean(left), right);
  if (typeof right !== 'object') return compareNodes(setting, operator, left, right);
  if (right.length > left.length) return compare(setting, MIRRORED[operator], right, left);
  return right.some((node) => compareNodes(setting, operator, left, tree.stringValue(node)));
}

function compareScalars(tree: Tree, operator: Comparator, left: Scalar, right: Scalar): boolean {
  if (operator === '=' || operator === '!=') {
    if (typeof left === typeof right) return (left === right) === (operator === '=');
    const hasBoolean = typeof left === 'boolean' || typeof right === 'boolean';
    if (hasBoolean) return (toBoolean(left) === toBoolean(right)) === (operator === '=');
  }
  return compareNumbers(operator, toNumber(tree, left), toNumber(tree, right));
}

function compareNodes(setting: Setting, operator: Comparator, nodes: Nodes, value: string | number): boolean {
  const { tree } = setting;
  if (nodes.length <= FEW) return nodes.some((node) => compareNode(tree, operator, node, value));
  const summaries = (setting.summaries ??= new WeakMap());
  let summary = summaries.get(nodes);
  if (summary === undefined) summaries.set(nodes, (summary = new Summary(tree, nodes)));
  return summary.someHolds(operator, value);
}
