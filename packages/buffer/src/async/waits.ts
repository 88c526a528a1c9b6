import { checkOptions, describe } from '../arguments.js';
import { IOError } from '../io-error.js';

/** The part of an AbortSignal that is used, so that these types need neither the DOM's nor Node's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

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
  const { signal, timeout } = checkOptions(options);
  if ('aborted' in options) throw new TypeError('pass the AbortSignal as { signal }');
  if (timeout !== undefined) checkTimeout(timeout);
  if (signal?.aborted) throw signal.reason;
}

/** Waits that can be cut short, one at a time or all at once. The work itself goes on. */
export class Waits {
  readonly #pending = new Set<(error: unknown) => void>();

  /** @param action What did not happen, for the message: `name: no input`. */
  for(work: Promise<void>, action: string, timeout: number, signal: Signal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', onAbort);
        this.#pending.delete(fail);
      };
      const fail = (error: unknown): void => {
        leave();
        reject(error);
      };
      const onAbort = (): void => fail(signal?.reason);
      const onTimeout = (): void => fail(new IOError('timeout', `${action} for ${timeout} ms`));
      const timer = timeout === Infinity ? undefined : setTimeout(onTimeout, timeout);
      signal?.addEventListener('abort', onAbort);
      this.#pending.add(fail);
      work.then(() => {
        leave();
        resolve();
      }, fail);
      if (signal?.aborted) onAbort();
    });
  }

  failAll(error: unknown): void {
    for (const fail of this.#pending) fail(error);
  }
}
