/** Checking an AbortSignal, and listening to one. */
import { isAbortSignal, type Signal } from './kinds.js';
import { wrongType } from './misuse.js';
import { checkOptions } from './options.js';

interface Audience {
  readonly listeners: Set<() => void>;
  readonly dispatch: () => void;
}

const audiences = /* @__PURE__ */ new WeakMap<Signal, Audience>();

/** @throws the signal's reason if it is aborted. */
export function throwIfAborted(signal: Signal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

/**
 * Checks the options of a call that waits, and returns their signal, if any. A null signal is none, as for `fetch`.
 * @throws TypeError as `checkOptions` does, or if `signal` is no AbortSignal; its reason if it is aborted.
 */
export function liveSignalOf<Given extends Signal>(options: {
  readonly signal?: Given | null | undefined;
}): Given | undefined {
  const { signal } = checkOptions(options);
  if (signal === undefined || signal === null) return undefined;
  if (!isAbortSignal(signal)) throw wrongType('signal', 'an AbortSignal', signal);
  throwIfAborted(signal);
  return signal;
}

/**
 * Calls `listener` when the signal, which is not aborted yet, aborts. All waits on one signal share an event
 * listener, because Node warns of a leak at the eleventh, and takes linear time to add each.
 * @returns a function that cancels this.
 */
export function onAbort(signal: Signal | undefined, listener: () => void): () => void {
  if (signal === undefined) return () => {};
  const { listeners, dispatch } = audienceOf(signal);
  // A function of its own, so that two waits may pass the same listener.
  const entry = (): void => listener();
  if (listeners.size === 0) signal.addEventListener('abort', dispatch);
  listeners.add(entry);
  return () => {
    if (listeners.delete(entry) && listeners.size === 0) signal.removeEventListener('abort', dispatch);
  };
}

/** Settles as `work` does, or rejects with the signal's reason if that comes first. The work itself goes on. */
export function untilAborted<Result>(work: Promise<Result>, signal: Signal | undefined): Promise<Result> {
  if (signal === undefined) return work;
  return new Promise((resolve, reject) => {
    const cancel = onAbort(signal, () => reject(signal.reason));
    work.finally(cancel).then(resolve, reject);
    throwIfAborted(signal);
  });
}

function audienceOf(signal: Signal): Audience {
  let audience = audiences.get(signal);
  if (audience === undefined) {
    const listeners = new Set<() => void>();
    audience = { listeners, dispatch: () => listeners.forEach((listener) => listener()) };
    audiences.set(signal, audience);
  }
  return audience;
}
