import { checkOptions, describe, liveSignalOf, onAbort } from '@x/internal';
import { IOError } from '../io-error.js';

/** The part of an AbortSignal that is used, so that these types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** Options of every call that waits. */
export interface WaitOptions {
  /** An AbortSignal: it ends the wait, with its reason as the error. */
  signal?: Signal | undefined;
  /** The longest wait for the other side to make progress, in milliseconds. Default: the conduit's. */
  timeout?: number | undefined;
}

/** Timers take a longer delay as zero. */
const LONGEST_TIMEOUT = 0x7fff_ffff;

export function checkTimeout(timeout: number): number {
  if (typeof timeout === 'number' && timeout >= 0 && (timeout <= LONGEST_TIMEOUT || timeout === Infinity)) {
    return timeout;
  }
  throw new RangeError(`timeout must be 0 to ${LONGEST_TIMEOUT} ms or Infinity, got ${describe(timeout)}`);
}

/** Throws if `options` are faulty, or already call the wait off. */
export function checkWait(options: WaitOptions): void {
  const { timeout } = checkOptions(options);
  if (timeout !== undefined) checkTimeout(timeout);
  liveSignalOf(options);
}

/** Waits that can be cut short, one at a time or all at once. The work itself goes on. */
export class Waits {
  readonly #pending = new Set<(error: unknown) => void>();

  get isWaiting(): boolean {
    return this.#pending.size > 0;
  }

  /** @param action What did not happen, for the message: `name: no input`. */
  for<Result>(
    work: Promise<Result>,
    action: string,
    timeout: number,
    signal: Signal | undefined,
  ): Promise<Result> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        clearTimeout(timer);
        stopListening();
        this.#pending.delete(fail);
      };
      const fail = (error: unknown): void => {
        leave();
        reject(error);
      };
      const aborted = (): void => fail(signal?.reason);
      const onTimeout = (): void => fail(new IOError('timeout', `${action} for ${timeout} ms`));
      const timer = timeout === Infinity ? undefined : setTimeout(onTimeout, timeout);
      const stopListening = onAbort(signal ?? undefined, aborted);
      this.#pending.add(fail);
      work.then((result) => {
        leave();
        resolve(result);
      }, fail);
      if (signal?.aborted) aborted();
    });
  }

  failAll(error: unknown): void {
    for (const fail of this.#pending) fail(error);
  }
}
