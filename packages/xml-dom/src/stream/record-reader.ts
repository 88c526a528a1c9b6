import type { Settings } from '../parse/options.js';
import type { ScanState } from '../parse/scan-state.js';
import { END_OF_DOCUMENT } from '../parse/tokens.js';
import { SEEK_ELEMENT } from '../simd/contract.js';
import { ELEMENT } from '../syntax/kinds.js';
import { FIRST_NODE, NEXT, PARENT } from '../tree/columns.js';
import { setFirstAttribute } from '../tree/first-attribute.js';
import { attributesOf } from '../tree/links.js';
import { touch } from '../tree/marks.js';
import { type Bindings, carriedDeclaration, forEachDeclaration } from '../tree/namespaces.js';
import type { Store } from '../tree/store.js';
import { ChunkReader, STARVED } from './chunk-reader.js';
import type { ElementPath } from './element-path.js';

const NO_RECORD = -1;

/** Builds a small tree for each element on a path, and passes over the rest. The element is FIRST_NODE. */
export class RecordReader {
  readonly #chunks: ChunkReader;
  readonly #path: ElementPath;
  /** How many elements are open around the record being built. */
  #depth = NO_RECORD;
  #hasGivenStore = false;

  constructor(path: ElementPath, settings: Settings) {
    this.#chunks = new ChunkReader(settings);
    this.#path = path;
    const { simd } = this.#chunks.scanner;
    if (simd !== null) simd.host.isSought = (name) => path.mayEndWith(name);
  }

  /** Adds a chunk, or with `null` ends the input. Call only after `next` has returned `null`. */
  push(chunk: Uint8Array | string | null): void {
    this.#chunks.push(chunk, this.#depth !== NO_RECORD);
  }

  /** The next whole record; `null` if the input so far has no more. The one before becomes stale. */
  next(): Store | null {
    const chunks = this.#chunks;
    const { state } = chunks;
    if (this.#hasGivenStore) chunks.renewStore();
    this.#hasGivenStore = false;
    if (this.#depth === NO_RECORD && !this.#findRecord()) return null;
    if (state.open.depth > this.#depth && chunks.scan(this.#depth) === STARVED) return null;

    this.#depth = NO_RECORD;
    this.#hasGivenStore = true;
    chunks.store.origin.keepsDoctype = false;
    return chunks.store;
  }

  #findRecord(): boolean {
    const chunks = this.#chunks;
    const { state } = chunks;
    for (;;) {
      const token = chunks.run(SEEK_ELEMENT) ? ELEMENT : chunks.nextToken();
      if (token === STARVED || token === END_OF_DOCUMENT) return false;
      if (token !== ELEMENT) continue;
      const { open, scopes, builder } = state;
      const depth = builder.parent === FIRST_NODE ? open.depth - 1 : open.depth;
      if (!this.#path.matches(chunks.store.name(FIRST_NODE), open.names, depth, scopes.bindings)) continue;
      if (state.scopes.bindings.length > 0) inheritNamespaces(chunks.store, state);
      this.#depth = depth;
      return true;
    }
  }
}

/** Gives a record that has no children yet the declarations of its ancestors, as attributes. */
function inheritNamespaces(store: Store, { scopes }: ScanState): void {
  const inherited: Bindings = new Map();
  for (const { prefix, namespace } of scopes.bindings) inherited.set(prefix.text, namespace.uri ?? '');
  forEachDeclaration(store, FIRST_NODE, (prefix) => inherited.delete(prefix));
  let last = attributesOf(store, FIRST_NODE).at(-1);
  for (const [prefix, uri] of inherited) {
    if (uri === '') continue;
    const attribute = carriedDeclaration(store, prefix, uri);
    store.rows[attribute + PARENT] = FIRST_NODE;
    if (last === undefined) setFirstAttribute(store, FIRST_NODE, attribute);
    else store.rows[last + NEXT] = attribute;
    last = attribute;
    touch(store, FIRST_NODE);
  }
}
