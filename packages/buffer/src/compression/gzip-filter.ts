import { Gzip } from 'fflate';
import { checkInteger, checkOptions } from '@x/internal';
import { concat } from '../bytes.js';
import type { Channel } from '../conduit/channel.js';
import type { Conduit } from '../conduit/conduit.js';
import { type Converter, ConvertingFilter } from '../filter/converting-filter.js';
import { GzipReader } from './gzip-reader.js';

type Level = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

export interface GzipOptions {
  /** From 0 (store) and 1 (fastest) to 9 (smallest). Default: 6. */
  level?: Level | undefined;
}

function gzipWriter(level: Level): Converter {
  const output: Uint8Array[] = [];
  // With no time in the header, the same input gives the same bytes.
  const gzip = new Gzip({ level, mtime: 0 }, (bytes) => output.push(bytes));
  let flushed = true;
  return {
    convert(input) {
      gzip.push(input);
      flushed = false;
      return concat(output.splice(0));
    },
    flush() {
      if (!flushed) gzip.flush(true);
      flushed = true;
      return concat(output.splice(0));
    },
    finish() {
      gzip.push(new Uint8Array(0), true);
      return concat(output.splice(0));
    },
  };
}

/**
 * Decompresses what is read and compresses what is written; `close` writes the trailer. Joined members read as
 * one stream. A wrong CRC or length, a cut file and trailing garbage are each an IOError `corrupt`.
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
}
