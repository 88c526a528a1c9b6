import { FastReader } from './fast-reader.js';
import { type Listener, skipping } from './listener.js';
import { TolerantReader } from './tolerant-reader.js';

/** Reads a document with the fast reader for as long as it is well-formed, and then with the tolerant one. */
export class DocumentReader {
  readonly #tolerant: TolerantReader;
  #fast: FastReader | undefined;

  /** Reads the prolog, and throws if that is at fault. */
  constructor(text: string, isStrict: boolean, hasNamespaces: boolean, listener: Listener) {
    this.#tolerant = new TolerantReader(text, isStrict, hasNamespaces, listener);
    const rootStart = this.#tolerant.readProlog();
    if (isStrict && rootStart < text.length) this.#fast = new FastReader(text, rootStart, listener);
  }

  /** Reads up to an index. Returns whether the root, or else the text, has ended. */
  readUntil(limit: number): boolean {
    const tolerant = this.#tolerant;
    if (this.#fast !== undefined) {
      const outcome = this.#fast.readUntil(limit);
      if (outcome !== 'refused') return outcome === 'done';
      // It starts again at the root, but no processor or validator may see an element twice.
      tolerant.listener = skipping(this.#fast.callCount, tolerant.listener);
      this.#fast = undefined;
    }
    return tolerant.readUntil(limit);
  }
}
