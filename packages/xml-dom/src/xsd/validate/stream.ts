/** Validates a document that arrives in chunks, and keeps none of it. */
import type { Settings } from '../../parse/options.js';
import { END_OF_DOCUMENT, END_TAG } from '../../parse/tokens.js';
import { STARVED } from '../../stream/chunk-reader.js';
import { TokenCursor } from '../../stream/token-cursor.js';
import { CDATA, ELEMENT, TEXT } from '../../syntax/kinds.js';
import { NO_DECLARATIONS } from '../scopes.js';
import type { Plans } from './plans.js';
import { Report } from './report.js';
import { Validator } from './validator.js';

const NOT_SKIPPING = -1;

export class StreamValidator {
  readonly report: Report;
  readonly #cursor: TokenCursor;
  readonly #validator: Validator;
  /** The depth of the open element that is not being validated. */
  #skippedDepth = NOT_SKIPPING;

  constructor(plans: Plans, settings: Settings, maxViolations: number) {
    this.report = new Report(maxViolations, true);
    this.#cursor = new TokenCursor(settings);
    this.#validator = new Validator(plans, this.#cursor.store, this.report, NO_DECLARATIONS);
  }

  /** Takes a chunk, or with `null` the end. Returns whether more is wanted. */
  push(chunk: Uint8Array | string | null): boolean {
    const { report } = this;
    const cursor = this.#cursor;
    const validator = this.#validator;
    validator.beforeDiscard();
    cursor.push(chunk);
    validator.rows.moveTo(cursor.store);
    report.source = cursor.store.source;
    while (!report.isFull) {
      const token = cursor.next();
      if (token === STARVED || token === END_OF_DOCUMENT) return true;
      if (this.#skippedDepth !== NOT_SKIPPING) {
        if (token === END_TAG && cursor.depth === this.#skippedDepth) this.#skippedDepth = NOT_SKIPPING;
      } else if (token === ELEMENT) {
        if (!validator.start(cursor.row, false)) this.#skippedDepth = cursor.depth;
      } else if (token === END_TAG) {
        validator.end();
      } else if (token === TEXT || token === CDATA) {
        validator.text(cursor.row);
      }
    }
    return false;
  }
}
