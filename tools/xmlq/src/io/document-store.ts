import { type ParsedDocument, type ParseOptions, XmlDocument } from '@x/xml-dom';

/** Denser than nearly any real document. */
const BYTES_PER_NODE = 10;
/** Address space is not free everywhere, so past this the table grows as it must. */
const MOST_NODES_RESERVED = 2 ** 25;

/** Parses one document after another into the same storage. */
export class DocumentStore {
  #document = new XmlDocument();
  #nodes = 0;

  /** The document from the call before becomes stale. */
  parse(bytes: Uint8Array, options: ParseOptions): ParsedDocument {
    // Room that is never touched takes no memory, while a table that grows is held twice as it is copied.
    const nodes = Math.min(Math.ceil(bytes.length / BYTES_PER_NODE), MOST_NODES_RESERVED);
    if (nodes > this.#nodes) {
      this.#document = new XmlDocument({ nodes });
      this.#nodes = nodes;
    }
    return this.#document.parse(bytes, options);
  }
}
