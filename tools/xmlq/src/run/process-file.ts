import type { ByteBuffer } from '@x/buffer';
import type { XmlWarning } from '@x/xml-dom';
import type { Handler } from '../commands/request.js';
import { Input, type Meter, nameOf, type Reading } from '../io/input.js';
import { OutputError } from '../io/output.js';
import { type Failure, failureOf } from '../report/failure.js';

/** Whether anything was found in a file, or what went wrong with it. */
export type Result = boolean | Failure;

/** A result, with the warnings about a file that was repaired. */
export type Outcome = Result | { result: Result; subject: string; warnings: XmlWarning[] };

/** A command, ready to be run on each input. */
export interface Job {
  handler: Handler;
  reading: Reading;
}

/**
 * Runs a command on one input, and flushes what it printed.
 * @throws OutputError; any other error is the outcome.
 */
export async function processFile(
  path: string,
  { handler, reading }: Job,
  output: ByteBuffer,
  meter: Meter,
): Promise<Outcome> {
  let result: Result;
  let warnings: XmlWarning[] = [];
  try {
    // Flushing before each read shows the results from a slow pipe as its records arrive.
    const input = await Input.open(path, meter, () => output.flush());
    try {
      warnings = input.warnings;
      await input.prepareFor(reading);
      result = await handler(input, output);
    } finally {
      input.close();
    }
  } catch (error) {
    if (error instanceof OutputError) throw error;
    result = failureOf(nameOf(path), error);
  }
  output.flush();
  return warnings.length === 0 ? result : { result, subject: nameOf(path), warnings };
}
