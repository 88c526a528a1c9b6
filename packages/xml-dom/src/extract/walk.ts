import { ATTRIBUTE, ELEMENT } from '../syntax/kinds.js';
import type { Name } from '../syntax/names.js';
import { INFO, KIND_MASK, NAME_SHIFT, NEXT, NONE } from '../tree/columns.js';
import { firstAttribute, firstChild } from '../tree/links.js';
import type { NameTest } from '../xpath/syntax/ast.js';
import type { Run } from './run.js';

/** A step to the children or attributes that have one name. */
export interface NamedStep extends NameTest {
  readonly local: string;
  readonly isAttribute: boolean;
}

/** A path of such steps, walked on one tree by comparing interned names. It finds what XPath would. */
export class Walk {
  readonly #run: Run;
  readonly #step: NamedStep;
  readonly #rest: Walk | null;
  readonly #rows: Int32Array;
  readonly #names: readonly Name[];
  readonly #kind: number;
  /** `undefined` if no node has ever had this local name. */
  readonly #local: Name | undefined;
  /** Whether a node that is written without a prefix matches, whatever its namespace. */
  readonly #takesUnprefixed: boolean;
  /** The namespace that the step stands for, and the scope where that was looked up. */
  #uri: string;
  #scope = NONE;

  constructor(run: Run, steps: readonly NamedStep[], index = 0) {
    const step = steps[index];
    const { names } = run.tree.store;
    const { prefix, local, uri, isAttribute } = step;
    this.#run = run;
    this.#step = step;
    this.#rest = index + 1 < steps.length ? new Walk(run, steps, index + 1) : null;
    this.#rows = run.tree.rows;
    this.#names = names.byId;
    this.#kind = isAttribute ? ATTRIBUTE : ELEMENT;
    this.#local = names.find(names.namespaceAware || prefix === null ? local : `${prefix}:${local}`);
    this.#takesUnprefixed =
      uri === undefined &&
      (!names.namespaceAware || (prefix === null && !isAttribute && run.options.defaultNamespace === true));
    this.#uri = uri ?? '';
  }

  /** The first node that the path leads to from `parent`, or NONE. Prefixes mean what they do at `context`. */
  first(parent: number, context: number): number {
    const rest = this.#rest;
    let row = this.#seek(this.#start(parent), context);
    if (rest === null) return row;
    for (; row !== NONE; row = this.#seek(this.#rows[row + NEXT], context)) {
      const found = rest.first(row, context);
      if (found !== NONE) return found;
    }
    return NONE;
  }

  /** Adds them all to `found`. */
  collect(parent: number, context: number, found: number[]): void {
    let row = this.#seek(this.#start(parent), context);
    for (; row !== NONE; row = this.#seek(this.#rows[row + NEXT], context)) {
      if (this.#rest === null) found.push(row);
      else this.#rest.collect(row, context, found);
    }
  }

  #start(parent: number): number {
    if (parent < 0) return NONE;
    return this.#kind === ELEMENT
      ? firstChild(this.#rows, parent)
      : firstAttribute(this.#run.tree.store, parent);
  }

  /** The first match among `start` and the rows linked after it. */
  #seek(start: number, context: number): number {
    const rows = this.#rows;
    for (let row = start; row !== NONE; row = rows[row + NEXT]) {
      const info = rows[row + INFO];
      if ((info & KIND_MASK) !== this.#kind) continue;
      const name = this.#names[info >>> NAME_SHIFT];
      if (name.local !== this.#local) continue;
      if ((this.#takesUnprefixed && name.prefix.text === null) || this.#isInNamespace(name, context))
        return row;
    }
    return NONE;
  }

  #isInNamespace(name: Name, context: number): boolean {
    const { prefix, uri, isAttribute } = this.#step;
    if (isAttribute && name.declares !== null) return false;
    if (uri === undefined && (prefix !== null || !isAttribute)) {
      const scope = this.#run.scopeOf(context);
      if (scope !== this.#scope) this.#uri = this.#run.uriOf(prefix, scope);
      this.#scope = scope;
    }
    return (name.namespace.uri ?? '') === this.#uri;
  }
}
