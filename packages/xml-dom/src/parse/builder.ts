import { DOCUMENT_NODE, FIRST_CHILD, FIRST_NODE, NEXT, NONE, ROW_LENGTH, START } from '../tree/columns.js';
import type { Store } from '../tree/store.js';
import type { Tape } from './tape.js';

/** Where the scanner's next row goes. */
export class Builder {
  store: Store;
  /** The open element, or the document. */
  parent = DOCUMENT_NODE;
  /** The cell that is to point to the next node: the parent's FIRST_CHILD, or its last child's NEXT. */
  link = DOCUMENT_NODE + FIRST_CHILD;

  private readonly document: Tape;

  constructor(store: Store, document: Tape) {
    this.store = store;
    this.document = document;
  }

  /** Forgets all rows, so that the next token is FIRST_NODE, whatever elements are open. */
  restart(): void {
    const store = this.store;
    store.size = FIRST_NODE;
    if (store.owned.length > 0) store.owned.length = 0;
    store.edits.marks = store.edits.firstAttributes = null;
    this.parent = DOCUMENT_NODE;
    this.link = DOCUMENT_NODE + FIRST_CHILD;
  }

  /** Makes room for this many nodes, and for what the rest of the tape will need if it is as dense as the part read. */
  grow(newCount = 1): void {
    const { position, end } = this.document;
    const nodeCount = this.store.size / ROW_LENGTH + newCount;
    const expected = (nodeCount * (end - position)) / (position + 1) + nodeCount / 32;
    this.store.reserve(newCount + Math.ceil(Math.min(expected, 4 * nodeCount)));
  }

  /** Adds the rows of a run of the kernel, which leaves the next node this parent and link. */
  appendRun(cells: Int32Array, parent: number, link: number): void {
    const store = this.store;
    if (store.size + cells.length > store.rows.length) this.grow(cells.length / ROW_LENGTH);
    store.rows.set(cells, store.size);
    store.rows[this.link] = store.size;
    store.size += cells.length;
    this.parent = parent;
    this.link = link;
  }

  /** Adds a child that has none. There must be room for it. */
  append(info: number, value: number, start: number, end: number): void {
    const node = this.store.add(info, this.parent, value, start, end);
    this.store.rows[this.link] = node;
    this.link = node + NEXT;
  }

  /** Adds an attribute to the start tag that is being scanned. */
  appendAttribute(info: number, element: number, value: number, start: number, end: number): number {
    const { store } = this;
    if (store.size + ROW_LENGTH > store.rows.length) this.grow();
    const attribute = store.add(info, element, value, start, end);
    const previous = attribute - ROW_LENGTH;
    if (previous !== element) store.rows[previous + NEXT] = attribute;
    return attribute;
  }

  /** Removes attributes from the start tag that was just scanned, and links the rest. */
  keepAttributes(element: number, keeps: (attribute: number) => boolean): void {
    const { store } = this;
    const { rows } = store;
    const first = element + ROW_LENGTH;
    let kept = first;
    for (let attribute = first; attribute < store.size; attribute += ROW_LENGTH) {
      if (!keeps(attribute)) continue;
      rows.copyWithin(kept, attribute, attribute + ROW_LENGTH);
      rows[kept + NEXT] = kept + ROW_LENGTH;
      kept += ROW_LENGTH;
    }
    if (kept > first) rows[kept - ROW_LENGTH + NEXT] = NONE;
    store.size = kept;
  }

  /** Drops the rows of a start tag that the tape ended in. */
  dropUnfinished(): void {
    const store = this.store;
    const start = this.document.position;
    while (store.size > FIRST_NODE && store.rows[store.size - ROW_LENGTH + START] >= start)
      store.size -= ROW_LENGTH;
  }
}
