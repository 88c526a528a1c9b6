/** Puts a buffer in front of whatever is to be read or written. */
import { AsyncConduit, type AsyncEndpoint, ByteBuffer, Conduit, GrowBuffer } from '@x/buffer';
import { isBinary, isObject, wrongType } from '@x/internal';

/** Where a writer sends its bytes: a buffer, a conduit, or a stream that `AsyncConduit.from` takes. */
export type Sink = ByteBuffer | Conduit | AsyncConduit | AsyncEndpoint;

export function toBuffer(role: 'sink' | 'source', endpoint: Sink): ByteBuffer {
  if (endpoint instanceof ByteBuffer) return endpoint;
  if (endpoint instanceof Conduit) return new GrowBuffer(endpoint);
  if (isObject(endpoint) && !isBinary(endpoint)) return new GrowBuffer(AsyncConduit.from(endpoint));
  const expected = `${role === 'source' ? 'a Uint8Array, ' : ''}a ByteBuffer, a conduit or a stream`;
  throw wrongType(`the ${role}`, expected, endpoint);
}

/** Whether only the `…Async` methods can reach the buffer's conduit. */
export function isAsync(buffer: ByteBuffer): boolean {
  return buffer.conduit instanceof AsyncConduit;
}

/** Whether the buffer fills and drains by itself, in the middle of a call. */
export function isSync(buffer: ByteBuffer): boolean {
  return buffer.conduit instanceof Conduit;
}

/** Whether it is a MappedBuffer, which is written at its position. Importing that class would need Node. */
export function isMapped(buffer: ByteBuffer): boolean {
  return 'isAlive' in buffer;
}

/** What error messages say about a buffer's conduit. */
export function originOf({ conduit }: ByteBuffer): { name: string | undefined; path: string | undefined } {
  const path = conduit && 'path' in conduit && typeof conduit.path === 'string' ? conduit.path : undefined;
  return { name: conduit?.name, path };
}
