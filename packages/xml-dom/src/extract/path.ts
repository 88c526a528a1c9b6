/** The XPath expression of a field. */
import { quote } from '@x/internal';
import { DOCUMENT, ELEMENT } from '../syntax/kinds.js';
import { NONE } from '../tree/columns.js';
import { firstChildOfKind } from '../tree/links.js';
import type { XmlNode } from '../node.js';
import { simplified } from '../xpath/compile/rewrite.js';
import { Expression } from '../xpath/expression.js';
import { typeOf } from '../xpath/compile/analysis.js';
import type { Evaluation } from '../xpath/run/evaluation.js';
import type { Program } from '../xpath/run/program.js';
import type { Nodes, Scalar, Value } from '../xpath/run/values.js';
import type { Expression as Tree } from '../xpath/syntax/ast.js';
import { Parser } from '../xpath/syntax/parser.js';
import { XPathError } from '../xpath/xpath-error.js';
import { Misfit } from './misfit.js';
import type { Run } from './run.js';
import { type NamedStep, Walk } from './walk.js';

/** A walk recurses once for each step. */
const MOST_WALKED_STEPS = 32;

export class Path {
  readonly #program: Program;
  /** `null` unless the path is simple: names of children, and perhaps of an attribute. `.` has no steps. */
  readonly #steps: readonly NamedStep[] | null;
  readonly #type: string | undefined;

  /** @throws XPathError if the expression is wrong. */
  constructor(xpath: string | Expression) {
    this.#program = (xpath instanceof Expression ? xpath : new Expression(xpath)).program;
    const tree = new Parser(this.#program.text, Infinity).parse();
    this.#steps = namedSteps(tree);
    this.#type = typeOf(tree);
  }

  /** @throws XPathError if the expression is known to give something else. */
  needingNodes(): this {
    if (this.#type !== undefined && this.#type !== 'nodes') throw this.#notNodes(this.#type);
    return this;
  }

  /** Whether the expression may give a string, a number or a boolean. */
  get mayCompute(): boolean {
    return this.#type !== 'nodes';
  }

  /** Gives the first node that the path finds from a node, or NONE. */
  bindFirst(run: Run): (node: number) => number {
    if (this.#steps === null) {
      const all = this.bindAll(run);
      return (node) => all(node).at(0) ?? NONE;
    }
    if (this.#steps.length === 0) return (node) => node;
    const walk = new Walk(run, this.#steps);
    return (node) => walk.first(node, node);
  }

  bindAll(run: Run): (node: number) => Nodes {
    if (this.#steps === null || this.#steps.length === 0) {
      const evaluate = this.bindValue(run);
      return (node) => {
        const value = evaluate(node);
        if (typeof value !== 'object') throw this.#notNodes(typeof value);
        return value;
      };
    }
    const walk = new Walk(run, this.#steps);
    return (node) => {
      const found: number[] = [];
      walk.collect(node, node, found);
      return found;
    };
  }

  bindValue(run: Run): (node: number) => Nodes | Scalar {
    const program = this.#program;
    let evaluation: Evaluation<XmlNode> | null = null;
    let boundScope = NONE;
    return (node): Value => {
      const scope = run.scopeOf(node);
      if (evaluation === null || scope !== boundScope) evaluation = run.evaluation(program, scope);
      boundScope = scope;
      return program.run(evaluation, node, 1, 1);
    };
  }

  /** The fault of finding nothing from `node`. */
  missing(run: Run, node: number): Misfit {
    const row = run.tree.rowOfNode(node);
    let reason = `${quote(this.#program.text)} finds nothing in ${describeNode(run, row)}`;
    for (const { test } of this.#program.searches) {
      if (test.kind !== 'name' || test.prefix === null || !run.isUndeclared(test.prefix, node)) continue;
      reason += `; the prefix ${test.prefix} is declared neither in the document nor in the namespaces option`;
      break;
    }
    return new Misfit('missing', reason, row);
  }

  #notNodes(type: string): XPathError {
    const reason = `a list or a record needs nodes, but this gives a ${type}`;
    return new XPathError('type', reason, this.#program.text, 0);
  }
}

function namedSteps(tree: Tree): NamedStep[] | null {
  if (tree.kind !== 'path' || tree.from !== 'context' || tree.steps.length > MOST_WALKED_STEPS) return null;
  const steps: NamedStep[] = [];
  for (const { axis, test, predicates } of simplified(tree.steps)) {
    if (test.kind !== 'name' || test.local === null || predicates.length > 0) return null;
    if (axis !== 'child' && axis !== 'attribute') return null;
    const { prefix, local, uri, at } = test;
    steps.push({ kind: 'name', prefix, local, uri, at, isAttribute: axis === 'attribute' });
  }
  return steps;
}

function describeNode({ tree: { store } }: Run, row: number): string {
  const kind = store.kind(row);
  if (kind === ELEMENT) return `<${store.name(row).text}>`;
  if (kind !== DOCUMENT) return 'a node that is not an element';
  const root = firstChildOfKind(store, row, ELEMENT);
  return root === NONE ? 'an empty document' : `the document, whose root is <${store.name(root).text}>`;
}
