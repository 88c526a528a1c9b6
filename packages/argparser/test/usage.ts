import { UsageError } from '../src/index.js';

/** The UsageError that `action` throws. */
export function usageError(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof UsageError) return error;
    throw error;
  }
  throw new Error('expected a UsageError');
}

export const words = (line) => line.match(/\S+/g) ?? [];
