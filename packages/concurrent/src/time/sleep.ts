import { checkOptions, onAbort, outOfRange, wrongType } from '@x/internal';
import {
  type AbortOptions,
  asyncDeadline,
  blockingDeadline,
  millisecondsUntil,
  setAlarm,
} from './deadline.js';
import { TimeUnit } from './time-unit.js';

function checkDuration(duration: unknown): void {
  if (typeof duration !== 'number' && typeof duration !== 'bigint') {
    throw wrongType('duration', 'a number or a bigint', duration);
  }
  if (Number.isNaN(duration)) throw outOfRange('duration', 'a length of time', duration);
}

/** Blocks this thread for at least `duration`. Zero or less returns at once. */
export function sleep(duration: number | bigint, unit: TimeUnit = TimeUnit.Milliseconds): void {
  checkDuration(duration);
  const deadline = blockingDeadline(duration, unit);
  const silent = new Int32Array(new SharedArrayBuffer(4));
  for (let left = millisecondsUntil(deadline); left > 0; left = millisecondsUntil(deadline)) {
    Atomics.wait(silent, 0, 0, left);
  }
}

/** Resolves after at least `duration`, which may exceed the 24.8 days that `setTimeout` can wait. */
export async function sleepAsync(
  duration: number | bigint,
  unit: TimeUnit = TimeUnit.Milliseconds,
  options: AbortOptions = {},
): Promise<void> {
  checkDuration(duration);
  checkOptions(options);
  const { signal } = options;
  const deadline = asyncDeadline({ timeout: duration, unit, signal });
  if (deadline === -Infinity) return;
  await new Promise<void>((resolve, reject) => {
    const stopListening = onAbort(signal, () => {
      stopListening();
      cancelAlarm();
      reject(signal?.reason);
    });
    const cancelAlarm = setAlarm(deadline, () => {
      stopListening();
      resolve();
    });
  });
}
