import { carryDeclaration } from '../edit/graft.js';
import { lastAttribute } from '../edit/splice.js';
import type { Settings } from '../parse/options.js';
import { END_OF_DOCUMENT, type Scanner } from '../parse/scanner.js';
import { ELEMENT } from '../syntax/kinds.js';
import { Builder } from '../tree/builder.js';
import {
  DOCUMENT_NODE,
  END,
  INFO,
  KIND_MASK,
  NOT_IN_SOURCE,
  OWNED,
  ROW_LENGTH,
  START,
  VALUE,
} from '../tree/columns.js';
import { type Bindings, forEachDeclaration } from '../tree/namespaces.js';
import { Store } from '../tree/store.js';
import { ChunkScanner, STARVED } from './chunk-scanner.js';
import type { ElementPath } from './element-path.js';

/** In a record's store, the element comes right after the document node. */
export const RECORD_NODE = DOCUMENT_NODE + ROW_LENGTH;

/** Builds a small tree for each element on a path, and passes over the rest. */
export class RecordReader {
  readonly #chunks: ChunkScanner;
  readonly #scanner: Scanner;
  readonly #path: ElementPath;
  /** The record being built, or the one last returned. */
  #store: Store | null = null;
  #builder: Builder | null = null;
  #rows: Int32Array | null = null;

  constructor(path: ElementPath, settings: Settings) {
    this.#chunks = new ChunkScanner(settings);
    this.#scanner = this.#chunks.scanner;
    this.#path = path;
  }

  /** Adds a chunk, or with `null` ends the input. Call only after `next` has returned `null`. */
  push(chunk: Uint8Array | string | null): void {
    const unfinished = this.#store;
    const moved = this.#chunks.push(chunk, unfinished?.rows[RECORD_NODE + START]);
    if (unfinished && moved > 0) shiftRanges(unfinished, moved);
  }

  /** The next whole record; `null` if the input so far has no more. The one before becomes stale. */
  next(): Store | null {
    if (this.#builder === null) this.#release();
    const builder = this.#builder ?? this.#findRecord();
    const store = this.#store;
    if (builder === null || store === null) return null;
    this.#builder = builder;
    while (builder.parent !== DOCUMENT_NODE) {
      const token = this.#chunks.next();
      if (token === STARVED) return null;
      builder.add(token);
    }
    this.#builder = null;
    store.source = this.#chunks.source;
    return store;
  }

  /** Takes back the storage of the last record. */
  #release(): void {
    if (this.#store) this.#rows = this.#store.retire();
    this.#store = null;
  }

  #findRecord(): Builder | null {
    const scanner = this.#scanner;
    this.#chunks.forgetNamesIfCrowded();
    for (;;) {
      const depth = scanner.open.depth;
      const token = this.#chunks.next();
      if (token === STARVED || token === END_OF_DOCUMENT) return null;
      if (token === ELEMENT && this.#path.matches(scanner, depth)) return this.#startRecord();
    }
  }

  #startRecord(): Builder {
    const scanner = this.#scanner;
    const store = new Store(scanner.names, this.#rows);
    store.adoptDoctype(scanner);
    store.hasSourceDoctype = false;
    const builder = new Builder(store, scanner);
    builder.add(ELEMENT);
    if (scanner.scopes.bindings.length > 0) inheritNamespaces(store, scanner);
    this.#store = store;
    return builder;
  }
}

/** Gives a record that has no children yet the declarations of its ancestors, as attributes. */
function inheritNamespaces(store: Store, { scopes }: Scanner): void {
  const inherited: Bindings = new Map();
  for (const { prefix, namespace } of scopes.bindings) inherited.set(prefix.text, namespace.uri ?? '');
  forEachDeclaration(store, RECORD_NODE, (prefix) => inherited.delete(prefix));
  let last = lastAttribute(store, RECORD_NODE);
  for (const [prefix, uri] of inherited) {
    if (uri !== '') last = carryDeclaration(store, RECORD_NODE, prefix, uri, last);
  }
  store.isInOrder = true;
}

/** Follows the window, which has dropped its first bytes. */
function shiftRanges({ rows, size }: Store, byteCount: number): void {
  for (let node = RECORD_NODE; node < size; node += ROW_LENGTH) {
    if (rows[node + START] === NOT_IN_SOURCE) continue;
    rows[node + START] -= byteCount;
    rows[node + END] -= byteCount;
    const info = rows[node + INFO];
    if ((info & KIND_MASK) !== ELEMENT && (info & OWNED) === 0) rows[node + VALUE] -= byteCount;
  }
}
