/** Validates a document that arrives in chunks, and keeps none of it. */
import type { Settings } from '../../parse/options.js';
import { END_OF_DOCUMENT, END_TAG } from '../../parse/tokens.js';
import { ChunkReader, STARVED } from '../../stream/chunk-reader.js';
import { CDATA, ELEMENT, TEXT } from '../../syntax/kinds.js';
import { FIRST_NODE } from '../../tree/columns.js';
import { NO_DECLARATIONS } from '../scopes.js';
import type { Plans } from './plans.js';
import { Report } from './report.js';
import { Validator } from './validator.js';

export class StreamValidator {
  readonly report: Report;
  readonly #chunks: ChunkReader;
  readonly #validator: Validator;
  /** How many elements are open that are not being validated. */
  #skippedDepth = 0;

  constructor(plans: Plans, settings: Settings, maxViolations: number) {
    this.report = new Report(maxViolations, true);
    this.#chunks = new ChunkReader(settings);
    this.#validator = new Validator(plans, this.#chunks.store, this.report, NO_DECLARATIONS);
  }

  /** Takes a chunk, or with `null` the end. Returns whether more is wanted. */
  push(chunk: Uint8Array | string | null): boolean {
    const { report } = this;
    const chunks = this.#chunks;
    const validator = this.#validator;
    validator.beforeDiscard();
    chunks.push(chunk, false);
    validator.rows.moveTo(chunks.store);
    report.source = chunks.store.source;
    const { open } = chunks.scanner;
    while (!report.isFull) {
      const { depth } = open;
      const token = chunks.nextToken();
      if (token === STARVED || token === END_OF_DOCUMENT) return true;
      if (this.#skippedDepth > 0) {
        this.#skippedDepth += open.depth - depth;
      } else if (token === ELEMENT) {
        if (!validator.start(FIRST_NODE)) this.#skippedDepth = open.depth - depth;
        else if (open.depth === depth) validator.end();
      } else if (token === END_TAG) {
        validator.end();
      } else if (token === TEXT || token === CDATA) {
        validator.text(FIRST_NODE);
      }
    }
    return false;
  }
}
