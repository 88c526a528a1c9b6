import { describe } from '@x/internal';

/**
 * For a method that waits as long as it takes. To honour a timeout there would report failure to a caller that
 * does not look for it, and goes on without the lock or the value.
 * @param timedCall The method that does take a timeout.
 */
export function refuseTimeout(call: string, timedCall: string, given: unknown): void {
  if (given === undefined || given === null) return;
  const advice = `call ${timedCall}() or ${call}Async()`;
  throw new TypeError(`${call}() takes no timeout or signal, got ${describe(given)}: ${advice}`);
}
