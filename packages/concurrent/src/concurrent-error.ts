/**
 * - `full`: a map has reached `maxBytes`, or a synchronizer has no room for another waiter.
 * - `reentrant`: a callback tried to write to the map, or wait at the barrier, that called it.
 * - `deadlock`: a blocking call would wait for its own thread.
 * - `not-held`: the call needs a lock that this thread does not hold.
 * - `broken`: the barrier is broken.
 * - `timeout`: the wait at a barrier ran out of time.
 * - `closed`: the queue takes no more values.
 */
export type ConcurrentErrorCode =
  | 'full'
  | 'reentrant'
  | 'deadlock'
  | 'not-held'
  | 'broken'
  | 'timeout'
  | 'closed';

/** A failure that depends on the state of a shared object. A bad argument is a TypeError or RangeError. */
export class ConcurrentError extends Error {
  override readonly name = 'ConcurrentError';
  readonly code: ConcurrentErrorCode;

  constructor(code: ConcurrentErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
