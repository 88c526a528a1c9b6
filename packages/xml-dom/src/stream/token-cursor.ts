import type { Settings } from '../parse/options.js';
import { giveBack, takeStorage } from '../parse/pool.js';
import { END_OF_DOCUMENT, END_TAG } from '../parse/tokens.js';
import { READ_CONTENT } from '../simd/contract.js';
import { LESS_THAN } from '../syntax/ascii.js';
import { ELEMENT } from '../syntax/kinds.js';
import type { Name } from '../syntax/names.js';
import type { Position } from '../syntax/xml-error.js';
import {
  DOCUMENT_NODE,
  END,
  FIRST_CHILD,
  FIRST_NODE,
  FROM_ENTITY,
  INFO,
  KIND_MASK,
  NEXT,
  NONE,
  PARENT,
  START,
} from '../tree/columns.js';
import type { Store } from '../tree/store.js';
import { ChunkReader, STARVED } from './chunk-reader.js';

/**
 * Steps through a stream's tokens. They are scanned in batches: a run of the SIMD scanner, or one token of the
 * TypeScript scanner. A batch is a small tree, and the cursor follows its links.
 */
export class TokenCursor {
  /** A kind of node, END_TAG, END_OF_DOCUMENT or STARVED. */
  token = STARVED;
  /** The token's row in `store`. An end tag has its element's, or NONE if that was in an earlier batch. */
  row = NONE;
  /** How many elements are open around the token. */
  depth = 0;
  store: Store;

  readonly #chunks: ChunkReader;
  // The engine reads numbers faster from plain fields than from #private ones.
  /** The next token: a row, or for an end tag its element's row negated. The batch is over when this is `lastStep`. */
  private step = -DOCUMENT_NODE;
  private lastStep = -DOCUMENT_NODE;
  private openCount = 0;
  /** By depth, the names of the elements that batches have left open. */
  readonly #openNames: Name[] = [];
  readonly #isPooled: boolean;

  /** `byteCount` is about the size of the input, if that will come in one chunk. */
  constructor(settings: Settings, byteCount = 0) {
    this.#isPooled = byteCount > 0;
    this.#chunks = new ChunkReader(settings, this.#isPooled ? takeStorage(byteCount) : undefined);
    this.store = this.#chunks.store;
  }

  /** Adds a chunk, or with `null` ends the input. The present token is lost, but no later one. */
  push(chunk: Uint8Array | string | null): void {
    if (this.token !== END_OF_DOCUMENT) this.token = STARVED;
    try {
      this.#chunks.push(chunk, this.step !== this.lastStep);
    } finally {
      this.store = this.#chunks.store;
    }
  }

  /** Moves on, and returns `token`. */
  next(): number {
    const step = this.step;
    if (step === this.lastStep) return this.#nextBatch();
    const rows = this.store.rows;
    let row = step;
    let token = END_TAG;
    if (step < 0) {
      row = 0 - step;
      this.openCount--;
    } else {
      token = rows[row + INFO] & KIND_MASK;
    }
    this.row = row;
    this.depth = this.openCount;
    if (token === ELEMENT) {
      this.openCount++;
      this.step = rows[row + FIRST_CHILD] || 0 - row;
    } else {
      this.step = rows[row + NEXT] || 0 - rows[row + PARENT];
    }
    return (this.token = token);
  }

  get name(): Name {
    return this.row === NONE ? this.#openNames[this.depth] : this.store.name(this.row);
  }

  /** Where the token starts. */
  get position(): Position {
    const { rows, source } = this.store;
    const row = this.row;
    if (row !== NONE && (this.token !== END_TAG || this.store.hasFlag(row, FROM_ENTITY))) {
      return source.locate(rows[row + START]);
    }
    // An end tag without a row is a batch of its own, so the scanner stands just after it.
    const { position, inclusion } = this.#chunks.state.tape;
    if (row === NONE && inclusion !== null) return source.locate(inclusion.documentStart);
    const end = row === NONE ? position : rows[row + END];
    return source.locate(source.bytes.lastIndexOf(LESS_THAN, end - 1));
  }

  #nextBatch(): number {
    if (this.token === END_OF_DOCUMENT) return END_OF_DOCUMENT;
    const chunks = this.#chunks;
    const { store } = this;
    this.token = STARVED;
    if (!chunks.run(READ_CONTENT)) {
      const token = chunks.nextToken();
      if (token === END_TAG) this.depth = --this.openCount;
      if (token === END_OF_DOCUMENT && this.#isPooled) this.#release();
      this.row = NONE;
      if (token === END_TAG || token === END_OF_DOCUMENT || token === STARVED) return (this.token = token);
    }

    const { builder, open } = chunks.state;
    this.lastStep = -builder.parent;
    this.step = store.size > FIRST_NODE ? FIRST_NODE : this.lastStep;
    for (
      let row = builder.parent, depth = open.depth;
      row !== DOCUMENT_NODE;
      row = store.rows[row + PARENT]
    ) {
      this.#openNames[--depth] = store.name(row);
    }
    return this.next();
  }

  #release(): void {
    const { bytes, view } = this.store.source;
    giveBack({ memory: { bytes, view }, rows: this.store.retire() });
  }
}
