import { nodeAt, type XmlNode } from './node.js';
import { settingsFrom } from './parse/options.js';
import { asyncChunks, checkInput, type StreamOptions, syncChunks, type XmlSource } from './stream/chunks.js';
import { ElementPath } from './stream/element-path.js';
import { RecordReader } from './stream/record-reader.js';
import { FIRST_NODE } from './tree/columns.js';

/**
 * Each element that has a name (`item`, `{uri}item`) or ends a path (`channel/item`, `/rss/channel/*`), or any
 * of several, in memory that does not grow with the document. A match inside a match is only part of the outer one.
 *
 * Storage is reused: a record is stale once the loop moves on. To keep one, `copy` it into a document.
 * Use `for await` unless the input is synchronous. Leaving early releases a stream; a conduit stays open.
 * @throws XmlError from the loop, after the records before the fault.
 */
export function streamElements(
  input: XmlSource,
  nameOrPath: string | readonly string[],
  options: StreamOptions = {},
): Iterable<XmlNode> & AsyncIterable<XmlNode> {
  checkInput(input);
  const path = new ElementPath(nameOrPath);
  const settings = settingsFrom(options);
  return {
    *[Symbol.iterator]() {
      const reader = new RecordReader(path, settings);
      for (const chunk of syncChunks(input)) {
        reader.push(chunk);
        for (let store = reader.next(); store; store = reader.next()) yield nodeAt(store, FIRST_NODE);
      }
    },
    async *[Symbol.asyncIterator]() {
      const reader = new RecordReader(path, settings);
      for await (const chunk of asyncChunks(input, options)) {
        reader.push(chunk);
        for (let store = reader.next(); store; store = reader.next()) yield nodeAt(store, FIRST_NODE);
      }
    },
  };
}
