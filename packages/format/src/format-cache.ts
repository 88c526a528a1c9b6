import type { Settings } from './settings.js';

const MAX_FORMATS = 2000;
const MAX_TOTAL_LENGTH = 200_000;

/**
 * Parsed formats, bounded in number and in total length. A full cache starts afresh: parsing is cheap, and
 * a hit then needs no bookkeeping.
 */
export class FormatCache<Parsed> {
  readonly #parse: (format: string, settings: Settings) => Parsed;
  readonly #settings: Settings;
  readonly #entries = new Map<string, Parsed>();
  #totalLength = 0;
  #lastFormat = '';
  #last: Parsed | undefined;

  constructor(parse: (format: string, settings: Settings) => Parsed, settings: Settings) {
    this.#parse = parse;
    this.#settings = settings;
  }

  get(format: string): Parsed {
    // A loop asks for one format over and over, and this test costs less than hashing it.
    if (format === this.#lastFormat && this.#last !== undefined) return this.#last;
    const parsed = this.#entries.get(format) ?? this.#add(format);
    if (format.length <= MAX_TOTAL_LENGTH) {
      this.#lastFormat = format;
      this.#last = parsed;
    }
    return parsed;
  }

  #add(format: string): Parsed {
    const parsed = this.#parse(format, this.#settings);
    if (format.length > MAX_TOTAL_LENGTH) return parsed;
    if (this.#entries.size === MAX_FORMATS || this.#totalLength + format.length > MAX_TOTAL_LENGTH) {
      this.#entries.clear();
      this.#totalLength = 0;
    }
    this.#entries.set(format, parsed);
    this.#totalLength += format.length;
    return parsed;
  }
}
