import { Feed } from '../parse/feed.js';
import { NEEDS_MORE } from '../parse/needs-more.js';
import type { Settings } from '../parse/options.js';
import type { Storage } from '../parse/pool.js';
import type { Repairs } from '../parse/repairs.js';
import { ScanState } from '../parse/scan-state.js';
import { Scanner } from '../parse/scanner.js';
import { END_OF_DOCUMENT, EVERY_TOKEN } from '../parse/tokens.js';
import { decodeMixed } from '../simd/mixed-text.js';
import { GREATER_THAN, LESS_THAN, NUL } from '../syntax/ascii.js';
import { DOCTYPE, ELEMENT } from '../syntax/kinds.js';
import { NameTable } from '../syntax/name-table.js';
import { borrowNameTable, returnNameTable } from '../syntax/name-tables.js';
import { Source } from '../syntax/source.js';
import { END, FIRST_NODE, NOT_IN_SOURCE, OWNED, ROW_LENGTH, START, VALUE } from '../tree/columns.js';
import { Store } from '../tree/store.js';
import { isPlainlyCut, TokenEnd } from './token-end.js';

/** In place of a token, until another chunk is pushed. */
export const STARVED = -1;

/** Bytes kept before the next token, for an error's excerpt; and the fewest worth dropping. */
const CONTEXT_BYTES = 64;
const FEWEST_DISCARDED = 1024;
/** After a chunk of this length the next is probably at hand, so a fault in its last token can wait for that. */
const FULL_CHUNK = 32_768;
/** How many times over, on average, the input may be scanned while tokens wait for their ends. */
const RESCAN_ALLOWANCE = 8;

/** Runs the scanner on a tape that slides over a stream, with a store that holds only what is wanted now. */
export class ChunkReader {
  readonly state: ScanState;
  readonly scanner: Scanner;
  readonly #feed: Feed;
  #failure: { error: unknown } | null = null;
  #hasEnded = false;
  #hasReturnedNames = false;

  /** An unfinished token is scanned again from its start. To keep that linear, bytes received pay for it. */
  #credit = 0;
  #isStarved = true;
  /** Whether a `<` or `>` has arrived since then. No token ends without one. */
  #mayHaveToken = false;
  readonly #tokenEnd = new TokenEnd();

  constructor(settings: Settings, storage?: Storage) {
    this.#feed = new Feed(settings, storage?.memory ?? null);
    this.state = new ScanState(
      this.#feed.tape,
      new Store(borrowNameTable(settings.namespaces), storage?.rows ?? null),
      settings,
    );
    this.scanner = new Scanner(this.state);
    this.state.shareDoctype();
  }

  /** Its source is the part of the stream that the tape now holds. */
  get store(): Store {
    return this.state.builder.store;
  }

  /** Adds a chunk, or with `null` ends the input. What has been scanned is dropped, and the rows unless they are kept. */
  push(chunk: Uint8Array | string | null, keepsRows: boolean): void {
    if (this.#failure) throw this.#failure.error;
    if (this.#hasEnded) throw new TypeError('the input has already ended');
    const { tape } = this.#feed;
    if (!keepsRows) this.state.builder.restart();
    if (!keepsRows && this.store.names.isCrowded) this.renewStore();
    this.#discard(keepsRows ? this.store.rows[FIRST_NODE + START] : tape.position);
    this.scanner.simd?.forgetWindow();
    const oldEnd = this.#feed.isReady ? tape.end : 0;
    if (chunk === null) this.#feed.end();
    else this.#feed.push(chunk, false);
    this.#hasEnded = chunk === null;
    if (!this.#feed.isReady) return;
    this.store.source = new Source(tape.bytes, tape.view, tape.end, tape.origin, decodeMixed);

    this.#credit += RESCAN_ALLOWANCE * (tape.end - oldEnd);
    for (let index = oldEnd; index < tape.end && !this.#mayHaveToken; index++) {
      this.#mayHaveToken = tape.bytes[index] === LESS_THAN || tape.bytes[index] === GREATER_THAN;
    }
    const pending = tape.end - tape.position;
    if (!this.#isStarved || !(tape.isComplete || this.#mayHaveToken)) return;
    const isPaidFor = this.#credit >= pending;
    if (isPaidFor) this.#credit -= pending;
    // On a live connection nothing more may come, so a token that is whole must not wait for credit.
    this.#isStarved = !(isPaidFor || tape.isComplete || this.#tokenEnd.hasArrived(tape));
  }

  /** Scans one token, or returns STARVED. If the token is a node, it is FIRST_NODE. */
  nextToken(): number {
    return this.#scanAfresh(EVERY_TOKEN);
  }

  /** Drops the rows so far, and lets the SIMD scanner make a run. Returns whether there are rows again. */
  run(mode: number): boolean {
    this.state.builder.restart();
    return !this.#isStarved && this.scanner.run(mode);
  }

  /** Adds a chunk as `push` does, and scans all that has arrived without keeping any of it. */
  passOver(chunk: Uint8Array | string | null): void {
    this.push(chunk, false);
    const expectsMore = chunk !== null && chunk.length >= FULL_CHUNK;
    for (;;) {
      this.state.builder.restart();
      if (!this.#isStarved) this.scanner.skim();
      // To scan a token that is cut would throw NEEDS_MORE, which is slow.
      if (expectsMore && !this.#isStarved && this.state.open.depth > 0 && isPlainlyCut(this.state.tape))
        return this.#starve();
      const { depth } = this.state.open;
      // Entities and attribute defaults can make many rows from few bytes, which must not pile up.
      const isStepwise = depth === 0 || this.store.origin.needsDoctype || this.scanner.simd !== null;
      const token = this.#scanAfresh(isStepwise ? EVERY_TOKEN : depth - 1);
      if (token === STARVED || token === END_OF_DOCUMENT) return;
    }
  }

  /** As `Scanner.scan`, or STARVED. After an error, every call throws it. */
  scan(pauseDepth: number): number {
    if (this.#isStarved) {
      if (this.#failure) throw this.#failure.error;
      return STARVED;
    }
    try {
      return this.scanner.scan(pauseDepth);
    } catch (error) {
      this.#starve();
      this.state.builder.dropUnfinished();
      if (error === NEEDS_MORE) return STARVED;
      this.#failure = { error: this.state.abandon(error) };
      throw this.#failure.error;
    } finally {
      if (this.#feed.tape.repairs !== null) this.#deliverWarnings(this.#feed.tape.repairs);
    }
  }

  /** Retires the store for an empty one. A stream that keeps bringing new names does not remember them all. */
  renewStore(): void {
    const { builder, scopes } = this.state;
    const { source } = builder.store;
    let { names } = builder.store;
    // Declarations in force move to a new table, so there must be more to drop than to move.
    if (names.isCrowded && names.entryCount > 8 * scopes.bindings.length) {
      names = new NameTable(names.namespaceAware);
      scopes.moveTo(names);
    }
    builder.store = new Store(names, builder.store.retire());
    builder.store.source = source;
    this.state.shareDoctype();
    builder.restart();
  }

  #starve(): void {
    this.#isStarved = true;
    this.#mayHaveToken = false;
  }

  /** If `onWarning` throws, the token is lost, and so the stream has failed. */
  #deliverWarnings(repairs: Repairs): void {
    try {
      repairs.deliver();
    } catch (error) {
      this.#isStarved = true;
      this.#failure = { error };
      throw error;
    }
  }

  /** As `scan`, after dropping the rows so far. */
  #scanAfresh(pauseDepth: number): number {
    this.state.builder.restart();
    const token = this.scan(pauseDepth);
    if (token === DOCTYPE) this.state.shareDoctype();
    if (token === END_OF_DOCUMENT && !this.#hasReturnedNames) {
      this.#hasReturnedNames = true;
      returnNameTable(this.store.names);
    }
    return token;
  }

  #discard(keepFrom: number): void {
    const { tape } = this.#feed;
    const byteCount = keepFrom - CONTEXT_BYTES;
    // Inside an entity, the place of its reference is still needed.
    if (byteCount < FEWEST_DISCARDED || byteCount < tape.end - byteCount || this.state.tape !== tape) return;
    tape.origin = this.state.open.beforeDiscard(tape, byteCount);
    tape.bytes.copyWithin(0, byteCount, tape.end);
    tape.end -= byteCount;
    tape.position -= byteCount;
    tape.bytes[tape.end] = NUL;

    const { store } = this;
    for (let node = FIRST_NODE; node < store.size; node += ROW_LENGTH) {
      if (store.rows[node + START] === NOT_IN_SOURCE) continue;
      store.rows[node + START] -= byteCount;
      store.rows[node + END] -= byteCount;
      if (store.kind(node) !== ELEMENT && !store.hasFlag(node, OWNED)) store.rows[node + VALUE] -= byteCount;
    }
  }
}
