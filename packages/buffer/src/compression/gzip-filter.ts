import { checkInteger, checkOptions } from '@x/internal';
import { concat, DEFAULT_MAX_BYTES } from '../bytes.js';
import { type Channel, readSome } from '../conduit/channel.js';
import type { Conduit } from '../conduit/conduit.js';
import { ConvertingFilter } from '../filter/converting-filter.js';
import { GzipReader } from './gzip-reader.js';
import { gzipWriter } from './gzip-writer.js';
import { findZlib, gunzipWhole } from './zlib.js';

/** Options of a GzipFilter. */
export interface GzipOptions {
  /** From 0 (store) and 1 (fastest) to 9 (smallest). Default: 6. */
  level?: 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | undefined;
}

/** A longer file is read in pieces, so as not to hold it beside its content. */
const LONGEST_WHOLE_FILE = 2 ** 28;
const FIRST_BLOCK = 16_384;

/**
 * Decompresses what is read and compresses what is written; `close` writes the trailer. Joined members read as
 * one stream. A wrong CRC or length, a cut file and trailing garbage are each an IOError `corrupt`.
 * @example
 * ```ts
 * import { GzipFilter } from '@x/buffer/gzip';
 * import { FileConduit } from '@x/buffer/node';
 *
 * FileConduit.open('note.gz', 'w').attach(new GzipFilter()).writeAll('hello').close();
 * const file = FileConduit.open('note.gz').attach(new GzipFilter());
 * console.log(file.text()); // => hello
 * file.close();
 * ```
 */
export class GzipFilter extends ConvertingFilter {
  #conduit: Conduit | undefined;

  constructor(options: GzipOptions = {}) {
    const { level = 6 } = checkOptions(options);
    checkInteger('level', level, 0, 9);
    super(
      () => new GzipReader(),
      () => gzipWriter(level),
    );
  }

  override bind(conduit: Conduit, next: Channel): void {
    super.bind(conduit, next);
    this.#conduit = conduit;
  }

  override unbind(): void {
    // A file of no bytes is not gzip; no content still takes a header and a trailer.
    if (this.isUnused && this.#conduit?.isEmptyOutput) this.write(new Uint8Array(0));
    super.unbind();
  }

  /** @internal */
  loadWhole(maxBytes: number): Uint8Array<ArrayBuffer> | undefined {
    const zlib = findZlib();
    // A subclass that overrides `read` expects to see the bytes.
    if (!zlib || !this.isUnused || this.read !== GzipFilter.prototype.read) return undefined;
    const blocks: Uint8Array[] = [];
    let content: Uint8Array<ArrayBuffer> | undefined;
    try {
      if (this.#gather(blocks, Math.min(maxBytes, LONGEST_WHOLE_FILE))) {
        content = gunzipWhole(zlib, concat(blocks), Math.min(maxBytes, DEFAULT_MAX_BYTES));
      }
    } finally {
      if (content) this.endInput();
      else this.putBack(concat(blocks));
    }
    return content;
  }

  /** Reads into `blocks`, and says whether the input ended within `maxBytes`. */
  #gather(blocks: Uint8Array[], maxBytes: number): boolean {
    for (let total = 0; total <= maxBytes;) {
      const block = new Uint8Array(Math.max(FIRST_BLOCK, total));
      const index = blocks.length;
      for (let filled = 0; filled < block.length && total <= maxBytes;) {
        const count = readSome(this.next, block.subarray(filled));
        if (count === null) return true;
        filled += count;
        total += count;
        blocks[index] = block.subarray(0, filled);
      }
    }
    return false;
  }
}
