/** Puts a buffer in front of whatever is to be read or written. */
import { AsyncConduit, type AsyncEndpoint, ByteBuffer, Conduit, GrowBuffer } from '@x/buffer';
import { wrongType } from '@x/internal';

/** Where a writer sends its bytes: a buffer, a conduit, or a stream that `AsyncConduit.from` takes. */
export type Sink = ByteBuffer | Conduit | AsyncConduit | AsyncEndpoint;

export function toBuffer(role: 'sink' | 'source', endpoint: Sink): ByteBuffer {
  if (endpoint instanceof ByteBuffer) return endpoint;
  if (endpoint instanceof Conduit) return new GrowBuffer(endpoint);
  if (typeof endpoint === 'object' && endpoint !== null && !isMemory(endpoint)) {
    return new GrowBuffer(AsyncConduit.from(endpoint));
  }
  const expected = `${role === 'source' ? 'a Uint8Array, ' : ''}a ByteBuffer, a conduit or a stream`;
  throw wrongType(`the ${role}`, expected, endpoint);
}

/** A typed array is iterable, and would pass for a stream. */
function isMemory(value: object): boolean {
  return ArrayBuffer.isView(value) || value instanceof ArrayBuffer;
}

/** Whether only the `…Async` methods can reach the buffer's conduit. */
export function isAsync(buffer: ByteBuffer): boolean {
  return buffer.conduit instanceof AsyncConduit;
}

/** Whether the buffer fills and drains by itself, in the middle of a call. */
export function isSync(buffer: ByteBuffer): boolean {
  return buffer.conduit instanceof Conduit;
}

/** The one `State` of a buffer, however many readers or writers share it. */
export function sharedState<State>(
  states: WeakMap<ByteBuffer, State>,
  buffer: ByteBuffer,
  Class: new (buffer: ByteBuffer) => State,
): State {
  // Only filling and draining need the state, and a WeakMap costs more than a small record does.
  if (!buffer.conduit) return new Class(buffer);
  const state = states.get(buffer) ?? new Class(buffer);
  states.set(buffer, state);
  return state;
}
