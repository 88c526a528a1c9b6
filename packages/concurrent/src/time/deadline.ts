/** A deadline is a time on the clock of `performance.now()`. Infinity waits for ever; -Infinity not at all. */
import { liveSignalOf, outOfRange, wrongType } from '@x/internal';
import { canBlock } from './can-block.js';
import { nanosecondsIn, TimeUnit } from './time-unit.js';

/** The options of an async call that waits for as long as it takes. */
export interface AbortOptions {
  /** Ends the wait: the promise rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** The options of an async call that can give up. */
export interface WaitOptions extends AbortOptions {
  /** How long to wait. Zero or less does not wait. Default: for ever. */
  timeout?: number | bigint | undefined;
  /** The unit of `timeout`. Default: milliseconds. */
  unit?: TimeUnit | undefined;
}

/** Timers overflow beyond this delay, and fire at once. */
const MAX_TIMER_MILLISECONDS = 0x7fffffff;

function deadlineAfter(timeout: number | bigint = Infinity, unit: TimeUnit = TimeUnit.Milliseconds): number {
  // The two usual cases, which a queue meets millions of times a second.
  if (unit === TimeUnit.Milliseconds && timeout === Infinity) return Infinity;
  if (unit === TimeUnit.Milliseconds && timeout === 0) return -Infinity;
  if (typeof timeout !== 'number' && typeof timeout !== 'bigint') {
    throw wrongType('timeout', 'a number or a bigint', timeout);
  }
  const milliseconds = (Number(timeout) * nanosecondsIn(unit)) / 1e6;
  if (Number.isNaN(milliseconds)) throw outOfRange('timeout', 'a duration', timeout);
  if (milliseconds <= 0) return -Infinity;
  return milliseconds === Infinity ? Infinity : performance.now() + milliseconds;
}

/** Refuses a thread that may not block even if it would not have to, so that the mistake shows at once. */
export function blockingDeadline(timeout?: number | bigint, unit?: TimeUnit): number {
  const deadline = deadlineAfter(timeout, unit);
  if (deadline > -Infinity && !canBlock()) {
    throw new TypeError('this thread may not block: call the …Async twin, or move the call to a worker');
  }
  return deadline;
}

/** @throws the signal's reason if it is aborted already. */
export function asyncDeadline(options: WaitOptions): number {
  liveSignalOf(options);
  return deadlineAfter(options.timeout, options.unit);
}

export function millisecondsUntil(deadline: number): number {
  return Number.isFinite(deadline) ? deadline - performance.now() : deadline;
}

/**
 * Calls `ring` at the deadline, never before, and keeps the process alive until then.
 * @returns a function that cancels the alarm.
 */
export function setAlarm(deadline: number, ring: () => void): () => void {
  const start = (): ReturnType<typeof setTimeout> => {
    const delay = Math.max(0, Math.ceil(millisecondsUntil(deadline)));
    return setTimeout(check, Math.min(delay, MAX_TIMER_MILLISECONDS));
  };
  const check = (): void => {
    if (millisecondsUntil(deadline) > 0) timer = start();
    else ring();
  };
  let timer = start();
  return () => clearTimeout(timer);
}
