/** Tells the kinds of stream apart by their methods, so that no stream global is touched. */
import { isBytes, wrongType } from '../arguments.js';
import { type NodeStream, nodeTransport } from './node-transport.js';
import type { Transport } from './transport.js';
import { iterableSource, type WebReadable, webSink, webSource, type WebWritable } from './web-transport.js';

/** What `AsyncConduit.from` takes. A pair is a TransformStream, or any object with the same two properties. */
export type AsyncEndpoint =
  | WebReadable
  | WebWritable
  | { readable: WebReadable; writable: WebWritable }
  | NodeStream
  | AsyncIterable<Uint8Array>
  | Iterable<Uint8Array>;

function has(value: unknown, method: string): boolean {
  return typeof value === 'object' && value !== null && method in value;
}

export function openTransport(endpoint: AsyncEndpoint): Transport {
  if (typeof endpoint === 'object' && endpoint !== null && !isBytes(endpoint)) {
    if ('getReader' in endpoint) return { source: webSource(endpoint) };
    if ('getWriter' in endpoint) return { sink: webSink(endpoint) };
    // Not by `read` and `write`, which a FileHandle has too.
    if ('on' in endpoint && ('pipe' in endpoint || 'end' in endpoint)) return nodeTransport(endpoint);
    if (Symbol.asyncIterator in endpoint || Symbol.iterator in endpoint) {
      return { source: iterableSource(endpoint) };
    }
    if (
      'writable' in endpoint &&
      has(endpoint.readable, 'getReader') &&
      has(endpoint.writable, 'getWriter')
    ) {
      return { source: webSource(endpoint.readable), sink: webSink(endpoint.writable) };
    }
  }
  throw wrongType(
    'source',
    'a web stream or a pair of them, a Node stream, or an iterable of Uint8Array',
    endpoint,
  );
}
