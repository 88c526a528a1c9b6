import type { ByteBuffer } from '@x/buffer';
import type { Handler } from '../commands/request.js';
import { Input, type Meter, nameOf } from '../io/input.js';
import { OutputError } from '../io/output.js';
import { type Failure, failureOf } from '../report/failure.js';

/** Whether anything was found in a file, or what went wrong with it. */
export type Outcome = boolean | Failure;

/**
 * Runs a command on one input, and flushes what it printed.
 * @throws OutputError; any other error is the outcome.
 */
export async function processFile(
  path: string,
  handler: Handler,
  output: ByteBuffer,
  meter: Meter,
): Promise<Outcome> {
  let outcome: Outcome;
  try {
    // Flushing before each read shows the results from a slow pipe as its records arrive.
    const input = await Input.open(path, meter, () => output.flush());
    try {
      outcome = await handler(input, output);
    } finally {
      input.close();
    }
  } catch (error) {
    if (error instanceof OutputError) throw error;
    outcome = failureOf(nameOf(path), error);
  }
  output.flush();
  return outcome;
}
