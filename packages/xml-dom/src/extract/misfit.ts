import { positionOf } from '../tree/position.js';
import type { Store } from '../tree/store.js';
import { ExtractError, type ExtractErrorCode } from './extract-error.js';

/** An ExtractError on its way up. Each record and list that it passes adds its key, so success pays for no path. */
export class Misfit extends Error {
  /** Innermost first. */
  readonly keys: PropertyKey[] = [];
  readonly #code: ExtractErrorCode;
  readonly #row: number;

  constructor(code: ExtractErrorCode, reason: string, row: number, options?: { cause?: unknown }) {
    super(reason, options);
    this.#code = code;
    this.#row = row;
  }

  toError(store: Store): ExtractError {
    const at = positionOf(store, this.#row);
    const field = this.keys.toReversed().map(spelled).join('').replace(/^\./, '');
    return new ExtractError(
      this.#code,
      field,
      this.message,
      at,
      'cause' in this ? { cause: this.cause } : {},
    );
  }
}

/** Returns what was thrown while the value under `key` was read. */
export function under(key: PropertyKey, thrown: unknown): unknown {
  if (thrown instanceof Misfit) thrown.keys.push(key);
  return thrown;
}

function spelled(key: PropertyKey): string {
  if (typeof key !== 'string') return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}
