import { Feed } from '../parse/feed.js';
import { NEEDS_MORE } from '../parse/input.js';
import type { Settings } from '../parse/options.js';
import { Scanner } from '../parse/scanner.js';
import { GREATER_THAN, LESS_THAN, NUL } from '../syntax/ascii.js';
import { NameTable } from '../syntax/names.js';
import { Source } from '../syntax/source.js';

/** What `next` returns until another chunk is pushed. */
export const STARVED = -1;

/** Bytes kept before the next token, for an error's excerpt; and the fewest worth dropping. */
const CONTEXT_BYTES = 64;
const FEWEST_DISCARDED = 1024;
/** How many times over, on average, the input may be scanned while tokens wait for their ends. */
const RESCAN_ALLOWANCE = 8;

/** Runs the scanner on a window that slides over a stream. */
export class ChunkScanner {
  readonly scanner: Scanner;
  readonly #feed: Feed;
  #source: Source | null = null;
  #failure: { error: unknown } | null = null;
  #hasEnded = false;

  /** An unfinished token is scanned again from its start. To keep that linear, bytes received pay for it. */
  #credit = 0;
  #isStarved = true;
  /** Whether a `<` or `>` has arrived since then. No token ends without one. */
  #mayHaveToken = false;

  constructor(settings: Settings) {
    this.#feed = new Feed(settings, null);
    this.scanner = new Scanner(this.#feed.input, new NameTable(settings.namespaces), settings);
  }

  /** The window, valid until the next `push`. */
  get source(): Source {
    const { bytes, view, end, origin } = this.#feed.input;
    return (this.#source ??= new Source(bytes, view, end, origin));
  }

  /**
   * Adds a chunk, or with `null` ends the input. What has been scanned is dropped first, except that a
   * caller who still points into the window names the first index to keep.
   * @returns how far indices into the window have moved down.
   */
  push(chunk: Uint8Array | string | null, keepFrom?: number): number {
    if (this.#failure) throw this.#failure.error;
    if (this.#hasEnded) throw new TypeError('the input has already ended');
    const { input } = this.#feed;
    const discarded = this.#discard(keepFrom ?? input.position);
    this.#source = null;
    const oldEnd = this.#feed.isReady ? input.end : 0;
    if (chunk === null) this.#feed.end();
    else this.#feed.push(chunk, false);
    this.#hasEnded = chunk === null;

    if (!this.#feed.isReady) return discarded;
    this.#credit += RESCAN_ALLOWANCE * (input.end - oldEnd);
    for (let index = oldEnd; index < input.end && !this.#mayHaveToken; index++) {
      this.#mayHaveToken = input.bytes[index] === LESS_THAN || input.bytes[index] === GREATER_THAN;
    }
    const pending = input.end - input.position;
    if (this.#isStarved && (input.isComplete || (this.#mayHaveToken && this.#credit >= pending))) {
      this.#credit -= pending;
      this.#isStarved = false;
    }
    return discarded;
  }

  /** The next token, or STARVED. After an error, every call throws it. */
  next(): number {
    if (this.#isStarved) {
      if (this.#failure) throw this.#failure.error;
      return STARVED;
    }
    const { scanner } = this;
    const { entities } = scanner;
    const spent = entities.spent;
    try {
      return scanner.next();
    } catch (error) {
      this.#isStarved = true;
      this.#mayHaveToken = false;
      entities.spent = spent;
      if (error === NEEDS_MORE) return STARVED;
      this.#failure = { error: scanner.abandon(error) };
      throw this.#failure.error;
    }
  }

  #discard(keepFrom: number): number {
    const { input } = this.#feed;
    const byteCount = keepFrom - CONTEXT_BYTES;
    // Inside an entity, the place of its reference is still needed.
    if (byteCount < FEWEST_DISCARDED || byteCount < input.end - byteCount || this.scanner.input !== input)
      return 0;
    input.origin = this.scanner.open.beforeDiscard(input, byteCount);
    input.bytes.copyWithin(0, byteCount, input.end);
    input.end -= byteCount;
    input.position -= byteCount;
    input.bytes[input.end] = NUL;
    return byteCount;
  }

  /** A stream that keeps bringing new names must not remember them all. Call while no tree is half built. */
  forgetNamesIfCrowded(): void {
    const { scanner } = this;
    if (!scanner.names.isCrowded) return;
    const kept = scanner.scopes.bindings.length;
    // Declarations in force move to the new table, so there must be more to drop than to move.
    if (scanner.names.entryCount < 8 * kept) return;
    scanner.names = new NameTable(scanner.names.namespaceAware);
    scanner.scopes.moveTo(scanner.names);
  }
}
