/** Tells the kinds of stream apart by their methods, so that no stream global is touched. */
import { isBinary, isObject, wrongType } from '@x/internal';
import type { Bytes } from '../bytes.js';
import { handleTransport, type NodeFileHandle } from './handle-transport.js';
import type { NodeStream } from './node-stream.js';
import { nodeTransport } from './node-transport.js';
import type { Transport } from './transport.js';
import { iterableSource, type WebReadable, webSink, webSource, type WebWritable } from './web-transport.js';

/**
 * What `AsyncConduit.from` takes: a web stream or a pair of them (such as a TransformStream), a Blob, a fetch
 * Response or Request, a Node stream or FileHandle, an iterable of chunks, or bytes.
 */
export type AsyncEndpoint =
  | WebReadable
  | WebWritable
  | { readable: WebReadable; writable: WebWritable }
  | { readonly size: number; stream(): WebReadable }
  | { readonly body: WebReadable | null; readonly bodyUsed: boolean }
  | NodeStream
  | NodeFileHandle
  | AsyncIterable<Bytes | string>
  | (Iterable<Bytes | string> & object)
  | Bytes;

function has(value: unknown, key: string): boolean {
  return isObject(value) && key in value;
}

export function openTransport(endpoint: AsyncEndpoint): Transport {
  const transport = isObject(endpoint) ? tryToOpen(endpoint) : undefined;
  if (transport) return transport;
  throw wrongType(
    'source',
    'a stream, a Blob, a Response, a FileHandle, an iterable of chunks or bytes',
    endpoint,
  );
}

function tryToOpen(endpoint: AsyncEndpoint): Transport | undefined {
  if (isBinary(endpoint)) return { source: iterableSource([endpoint]) };
  if ('getReader' in endpoint) return { source: webSource(endpoint) };
  if ('getWriter' in endpoint) return { sink: webSink(endpoint) };
  // Not by `read` and `write`, which a FileHandle has too.
  if ('on' in endpoint && (has(endpoint, 'pipe') || has(endpoint, 'end'))) return nodeTransport(endpoint);
  if (Symbol.asyncIterator in endpoint || Symbol.iterator in endpoint)
    return { source: iterableSource(endpoint) };
  if ('writeFile' in endpoint && 'fd' in endpoint) return handleTransport(endpoint);
  if ('stream' in endpoint && 'size' in endpoint) return { source: webSource(endpoint.stream()) };
  if ('bodyUsed' in endpoint) {
    if (endpoint.bodyUsed) throw new TypeError('the body has already been read');
    // Libraries such as node-fetch give a Node stream here.
    return tryToOpen(endpoint.body ?? []);
  }
  if ('on' in endpoint || !has(endpoint.readable, 'getReader') || !has(endpoint.writable, 'getWriter'))
    return undefined;
  return { source: webSource(endpoint.readable), sink: webSink(endpoint.writable) };
}
