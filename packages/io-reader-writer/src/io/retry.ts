/**
 * Runs a synchronous read again and again, until enough of an asynchronous input has arrived for it.
 *
 * Trying at each arrival would cost quadratic time. Trying only when the input has doubled would hang on a
 * peer that has sent all and waits for a reply. So the next try comes when the input has grown enough to pay
 * for the failed ones, or when the wait has been long beside what a try costs.
 */
import type { WaitOptions } from '@x/buffer';
import { isPromise, liveSignalOf } from '@x/internal';
import type { Input } from './input.js';

/** A try that sees less than this is too cheap to count. */
const FREE_BYTES = 1024;
/** Silence for this many times the cost of a try brings on the next. */
const IDLE_FACTOR = 2;
/** So does a wait this many times its cost, lest a trickle of later records hold up a whole one. */
const DEADLINE_FACTOR = 32;
const LEAST_DEADLINE_MS = 20;

export async function retry<Result>(
  input: Input,
  read: () => Result,
  options?: WaitOptions,
): Promise<Result> {
  const { buffer } = input;
  const start = buffer.offset;
  if (options) liveSignalOf(options);
  for (let spentBytes = 0; ;) {
    const began = buffer.readable > FREE_BYTES && spentBytes > 0 ? performance.now() : undefined;
    input.awaited = 0;
    try {
      const result = read();
      // A read that caught the shortage and went on has not seen the real data.
      if (input.awaited === 0) return result;
    } catch (error) {
      if (input.awaited === 0) throw error;
    }
    const costMs = began === undefined ? 0 : performance.now() - began;
    buffer.rollbackRead(start);
    if (buffer.readable > FREE_BYTES) spentBytes += buffer.readable;

    await input.hasAsync(input.awaited - start, options);
    await gather(input, spentBytes / 2, costMs, options);
    if (buffer.offset !== start) throw new TypeError('the buffer was read while decode() was waiting on it');
  }
}

/** An async function would go on reading after its try is over, and each failed try would be left unhandled. */
export function checkSynchronous<Result>(result: Result): Result {
  if (!isPromise(result)) return result;
  result.catch(() => {});
  throw new TypeError('decode() must be given a synchronous function, got one that returns a promise');
}

/** Collects up to `byteCount` bytes, for as long as it is worth waiting for them. */
async function gather(input: Input, byteCount: number, costMs: number, options?: WaitOptions): Promise<void> {
  const deadline = performance.now() + LEAST_DEADLINE_MS + costMs * DEADLINE_FACTOR;
  const idle = { signal: options?.signal, timeout: Math.ceil(costMs * IDLE_FACTOR) };
  try {
    while (input.buffer.readable < byteCount && input.pending && performance.now() < deadline) {
      await input.wait(idle);
    }
  } catch (error) {
    // These bytes may not be needed. If they are, the next wait meets the stream's failure again.
    if (options?.signal?.aborted) throw error;
  }
}
