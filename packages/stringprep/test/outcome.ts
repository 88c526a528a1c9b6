import { StringPrepError } from '../src/index.js';

/** The result of a call, or `{ error: code }` if it refuses its input. */
export function outcome(call, ...args) {
  try {
    return call(...args);
  } catch (error) {
    if (error instanceof StringPrepError) return { error: error.code };
    throw error;
  }
}

export function errorOf(call, ...args) {
  try {
    call(...args);
  } catch (error) {
    return error;
  }
  throw new Error('The call did not throw');
}
