import { indentationAt } from '../syntax/indentation.js';
import { ATTRIBUTE, CLOSER_LENGTHS, DOCUMENT, TEXT } from '../syntax/kinds.js';
import { CapacityError, type NameTable } from '../syntax/name-table.js';
import { type Name, XML_URI, XMLNS_NAMESPACE } from '../syntax/names.js';
import { allocateInt32s } from '../syntax/slabs.js';
import { NO_SOURCE } from '../syntax/source.js';
import { decodeValue, normalizeLineEnds } from '../syntax/values.js';
import {
  DOCUMENT_NODE,
  END,
  INFO,
  KIND_MASK,
  NAME_SHIFT,
  NEEDS_DECODING,
  NEXT,
  NONE,
  NOT_IN_SOURCE,
  OWNED,
  PARENT,
  ROW_LENGTH,
  START,
  VALUE,
} from './columns.js';
import { Edits } from './edits.js';
import { Ordering } from './ordering.js';
import { Origin } from './origin.js';

/** A value that is no range of the source. */
export interface OwnedValue {
  readonly value: string;
  readonly rawValue: string;
}

/** The object by which a user holds a node. To the layers below the public classes it is no more than this. */
export interface Handle {
  store: Store;
  row: number;
}

const STALE =
  'this node is stale: its storage was reused by parse(), reset(), close() or the next record of a stream; ' +
  'to keep a node, copy it into another document first';
const NO_ROWS = /* @__PURE__ */ new Int32Array(0);
/** A node's index must fit a column. */
const MOST_CELLS = 2 ** 31 - 2;

/**
 * The table of one tree's nodes; see columns.ts. When a document is parsed again or reset, a new store takes over the
 * memory and this one is retired, which is how a node kept from before knows that it is stale.
 */
export class Store {
  rows: Int32Array;
  /** The index of the first free row. Those from here on are the free list. */
  size = DOCUMENT_NODE;
  isRetired = false;
  readonly names: NameTable;
  readonly owned: OwnedValue[] = [];

  /** The text that the rows' ranges lie in. */
  source = NO_SOURCE;

  readonly origin = new Origin();
  readonly ordering = new Ordering();
  readonly edits = new Edits();
  /** The handle of each node that has been asked for, in pages by node number. See handles.ts. */
  readonly handles: ((Handle | undefined)[] | undefined)[] = [];
  private xmlDeclarationRow = NONE;

  /** `rows` is memory to use; what it holds does not matter. */
  constructor(names: NameTable, rows: Int32Array | null) {
    this.names = names;
    this.rows = rows ?? NO_ROWS;
    this.reserve(1);
    this.add(DOCUMENT, NONE, 0, NOT_IN_SOURCE, NOT_IN_SOURCE);
  }

  /** This store, which a user's node or set refers to. */
  live(): this {
    if (this.isRetired) throw new TypeError(STALE);
    return this;
  }

  /** Gives up the table, for the next store. */
  retire(): Int32Array {
    const rows = this.rows;
    this.rows = NO_ROWS;
    this.source = NO_SOURCE;
    this.ordering.previous = this.ordering.ranks = this.origin.legacyBytes = null;
    this.edits.marks = this.edits.firstAttributes = null;
    this.handles.length = this.owned.length = 0;
    this.isRetired = true;
    return rows;
  }

  /** Makes room for this many more nodes; generously under edits, which give no estimate. `rows` may change. */
  reserve(nodeCount: number): void {
    const needed = this.size + nodeCount * ROW_LENGTH;
    if (needed <= this.rows.length) return;
    const rows = allocateInt32s(
      Math.min(Math.max(needed, this.size + (this.size >> (this.edits.version > 0 ? 1 : 3))), MOST_CELLS),
    );
    if (needed > rows.length)
      throw new CapacityError(`a document can hold at most ${Math.floor(MOST_CELLS / ROW_LENGTH)} nodes`);
    if (this.size > DOCUMENT_NODE) rows.set(this.rows.subarray(0, this.size));
    this.rows = rows;
  }

  /** Takes a row from the free list, for which there must be room. Nothing links to it yet. An element's `value` is NONE. */
  add(info: number, parent: number, value: number, start: number, end: number): number {
    const { rows, size: node } = this;
    // `| 0` spares an overflow check on each index, which shows in the time of a parse.
    rows[node + INFO] = info;
    rows[(node + PARENT) | 0] = parent;
    rows[(node + NEXT) | 0] = NONE;
    rows[(node + VALUE) | 0] = value;
    rows[(node + START) | 0] = start;
    rows[(node + END) | 0] = end;
    this.size = (node + ROW_LENGTH) | 0;
    return node;
  }

  /** A node that is not in the source. Nothing links to it yet. */
  create(kind: number, name: Name | null, value: OwnedValue | null): number {
    this.reserve(1);
    const info = kind | (value ? OWNED : 0) | ((name?.id ?? 0) << NAME_SHIFT);
    return this.add(info, NONE, value ? this.owned.push(value) - 1 : NONE, NOT_IN_SOURCE, NOT_IN_SOURCE);
  }

  /** The `xmlns:xml` attribute that every element implies and none has. */
  xmlDeclaration(): number {
    if (this.xmlDeclarationRow === NONE) {
      const name = this.names.resolve(this.names.intern('xmlns:xml'), XMLNS_NAMESPACE);
      this.xmlDeclarationRow = this.create(ATTRIBUTE, name, { value: XML_URI, rawValue: XML_URI });
      this.ordering.forget();
    }
    return this.xmlDeclarationRow;
  }

  /** Whether a node has one of the flags of columns.ts. */
  hasFlag(node: number, flags: number): boolean {
    return (this.rows[node + INFO] & flags) !== 0;
  }

  kind(node: number): number {
    return this.rows[node + INFO] & KIND_MASK;
  }

  name(node: number): Name {
    return this.names.byId[this.rows[node + INFO] >>> NAME_SHIFT];
  }

  rename(node: number, name: Name): void {
    const kindAndFlags = this.rows[node + INFO] & ((1 << NAME_SHIFT) - 1);
    this.rows[node + INFO] = kindAndFlags | (name.id << NAME_SHIFT);
  }

  /** Gives a node a value that is no range of the source. It has one slot in `owned` however often this is done. */
  own(node: number, value: OwnedValue): void {
    const { rows, owned } = this;
    if (!this.hasFlag(node, OWNED)) rows[node + VALUE] = owned.length;
    owned[rows[node + VALUE]] = value;
    rows[node + INFO] |= OWNED;
  }

  /** Of any node but an element or the document. */
  rawValue(node: number): string {
    const rows = this.rows;
    const info = rows[node + INFO];
    if ((info & OWNED) !== 0) return this.owned[rows[node + VALUE]].rawValue;
    return this.source.slice(rows[node + VALUE], rows[node + END] - CLOSER_LENGTHS[info & KIND_MASK]);
  }

  /** Of any node but an element or the document. */
  value(node: number): string {
    const rows = this.rows;
    const info = rows[node + INFO];
    const start = rows[node + VALUE];
    const end = rows[node + END];
    const form = info & (KIND_MASK | NEEDS_DECODING | OWNED);
    if (form === ATTRIBUTE) return this.source.slice(start, end - 1);
    const indentation = (form & ~NEEDS_DECODING) === TEXT ? indentationAt(this.source, start, end) : null;
    return indentation ?? (form === TEXT ? this.source.slice(start, end) : this.#unusualValue(node, info));
  }

  /** Apart, so that the engine inlines the usual case into callers. */
  #unusualValue(node: number, info: number): string {
    if ((info & OWNED) !== 0) return this.owned[this.rows[node + VALUE]].value;
    return decodeValue(normalizeLineEnds(this.rawValue(node)), info & KIND_MASK, this.origin.entities);
  }
}
