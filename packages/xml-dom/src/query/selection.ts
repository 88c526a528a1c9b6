import { INSPECT, previewItems, shownAs } from '@x/internal';
import { expandedName, isNamed } from '../syntax/expanded-name.js';
import { ATTRIBUTE, CDATA, ELEMENT, TEXT } from '../syntax/kinds.js';
import { NEXT, NONE, PARENT } from '../tree/columns.js';
import type { Wrap } from '../tree/handles.js';
import { firstAttribute, firstChild, nextWithin, previousSibling } from '../tree/links.js';
import { inDocumentOrder } from '../tree/order.js';
import type { Store } from '../tree/store.js';

export type Filter<Node> = string | ((node: Node) => boolean);

/** Visits what one member leads to, in document order or its reverse. */
type Walk = (from: number, visit: (node: number) => void) => void;

/** The steps of a NodeSet, for any type of node object. */
export class Selection<Node> implements Iterable<Node> {
  readonly #store: Store;
  readonly #nodes: readonly number[];
  readonly #wrap: Wrap<Node>;

  /** @internal */
  constructor(store: Store, nodes: readonly number[], wrap: Wrap<Node>) {
    this.#store = store;
    this.#nodes = nodes;
    this.#wrap = wrap;
  }

  get count(): number {
    this.#store.live();
    return this.#nodes.length;
  }

  /** Child elements. */
  child(filter?: Filter<Node>): this {
    return this.#children(ELEMENT, filter);
  }

  /** Text children. A name is that of the element they are in. */
  data(filter?: Filter<Node>): this {
    return this.#children(TEXT, filter);
  }

  /** CDATA children. A name is that of the element they are in. */
  cdata(filter?: Filter<Node>): this {
    return this.#children(CDATA, filter);
  }

  attribute(filter?: Filter<Node>): this {
    const store = this.#store.live();
    const { rows } = store;
    return this.#step(ATTRIBUTE, filter, (from, visit) => {
      for (let node = firstAttribute(store, from); node !== NONE; node = rows[node + NEXT]) visit(node);
    });
  }

  /** Elements at any depth below. */
  descendant(filter?: Filter<Node>): this {
    const rows = this.#store.live().rows;
    const waiting = this.#nodes.length > 1 ? new Set(this.#nodes) : null;
    return this.#step(ELEMENT, filter, (top, visit) => {
      // A member that lay below an earlier one has been walked already.
      if (waiting?.has(top) === false) return;
      for (let node = firstChild(rows, top); node !== NONE; node = nextWithin(rows, node, top)) {
        waiting?.delete(node);
        visit(node);
      }
    });
  }

  /** Parent elements. */
  parent(filter?: Filter<Node>): this {
    const rows = this.#store.live().rows;
    return this.#step(ELEMENT, filter, (from, visit) => {
      if (rows[from + PARENT] !== NONE) visit(rows[from + PARENT]);
    });
  }

  /** Elements at any height above. */
  ancestor(filter?: Filter<Node>): this {
    return this.#chain(filter, true, (store, node) => store.rows[node + PARENT]);
  }

  /** All earlier sibling elements. */
  previous(filter?: Filter<Node>): this {
    return this.#chain(filter, true, (store, node) =>
      store.kind(node) === ATTRIBUTE ? NONE : previousSibling(store, node),
    );
  }

  /** All later sibling elements. */
  next(filter?: Filter<Node>): this {
    return this.#chain(filter, false, (store, node) =>
      store.kind(node) === ATTRIBUTE ? NONE : store.rows[node + NEXT],
    );
  }

  /** The members that have this name, or pass this test. */
  filter(filter: Filter<Node>): this {
    const store = this.#store.live();
    const test = typeof filter === 'string' ? nameTest(store, filter) : this.#userTest(filter);
    return this.#derive(this.#nodes.filter(test));
  }

  first(): Node | undefined {
    return this.nth(0);
  }

  last(): Node | undefined {
    return this.nth(-1);
  }

  /** Counts from 0; a negative index counts back from the end. */
  nth(index: number): Node | undefined {
    if (!Number.isInteger(index)) throw new RangeError(`index must be a whole number; got ${index}`);
    const node = this.#nodes.at(index);
    return node === undefined ? undefined : this.#wrap(this.#store.live(), node);
  }

  *[Symbol.iterator](): IterableIterator<Node> {
    for (const node of this.#nodes) yield this.#wrap(this.#store.live(), node);
  }

  /** @internal */
  [INSPECT](): object {
    if (this.#store.isRetired) return shownAs('NodeSet', { isStale: true });
    return shownAs('NodeSet', { count: this.count, nodes: previewItems(this, this.count) });
  }

  #derive(nodes: readonly number[]): this {
    // A subclass only fixes the type of node, and so has this constructor.
    const Kind = this.constructor as new (store: Store, nodes: readonly number[], wrap: Wrap<Node>) => this;
    return new Kind(this.#store, nodes, this.#wrap);
  }

  #children(kind: number, filter: Filter<Node> | undefined): this {
    const rows = this.#store.live().rows;
    const namesParent = kind !== ELEMENT && typeof filter === 'string';
    return (namesParent ? this.filter(filter) : this).#step(
      kind,
      namesParent ? undefined : filter,
      (from, visit) => {
        for (let node = firstChild(rows, from); node !== NONE; node = rows[node + NEXT]) visit(node);
      },
    );
  }

  /** Follows a link again and again. Chains that meet go on alike, so each node is passed once. */
  #chain(
    filter: Filter<Node> | undefined,
    isBackwards: boolean,
    follow: (store: Store, node: number) => number,
  ): this {
    const store = this.#store.live();
    const passed = new Set<number>();
    const walk: Walk = (from, visit) => {
      for (let node = follow(store, from); node !== NONE && !passed.has(node); node = follow(store, node)) {
        passed.add(node);
        visit(node);
      }
    };
    return this.#step(ELEMENT, filter, walk, isBackwards);
  }

  /** A user's test runs after the walk, so it may query or edit the document. */
  #step(kind: number, filter: Filter<Node> | undefined, walk: Walk, isBackwards = false): this {
    const store = this.#store;
    const hasName = typeof filter === 'string' ? nameTest(store, filter) : null;
    const found: number[] = [];
    const visit = (node: number): void => {
      if (store.kind(node) === kind && (hasName === null || hasName(node))) found.push(node);
    };
    for (const from of this.#nodes) walk(from, visit);
    const ordered =
      this.#nodes.length > 1 ? inDocumentOrder(store, found) : isBackwards ? found.reverse() : found;
    const set = this.#derive(ordered);
    return hasName !== null || filter === undefined ? set : set.filter(filter);
  }

  #userTest(test: (node: Node) => boolean): (node: number) => boolean {
    if (typeof test !== 'function')
      throw new TypeError(`a filter must be a name or a function; got ${typeof test}`);
    return (node) => test(this.#wrap(this.#store.live(), node));
  }
}

function nameTest(store: Store, text: string): (node: number) => boolean {
  const expanded = expandedName(text);
  if (expanded) return (node) => store.name(node).id !== 0 && isNamed(store.name(node), expanded);
  const wanted = store.names.find(text);
  if (wanted === undefined) return () => false;
  const { local, prefix } = wanted;
  if (local === wanted) return (node) => store.name(node).local === local;
  return (node) => store.name(node).local === local && store.name(node).prefix === prefix;
}
