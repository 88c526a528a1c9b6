/** Runs filters, which are synchronous, on an AsyncConduit: each reads what has arrived, and writes to memory. */
import { checkInteger } from '@x/internal';
import { concat } from '../bytes.js';
import { attribute, type Channel, writeAll } from '../conduit/channel.js';
import { Conduit, DEFAULT_BUFFER_SIZE, type Filter } from '../conduit/conduit.js';
import { IOError } from '../io-error.js';
import { Inbox } from './inbox.js';

/** A filter that asks this often in one call for input that has not arrived is looping, and would never stop. */
const MOST_DRY_READS = 100;

/** The conduit that one filter is bound to. */
class Stage extends Conduit {
  readonly #name: string;
  readonly #filter: Filter;
  readonly #inbox: Inbox | undefined;
  readonly #isOutputOnly: boolean;
  #written: Uint8Array[] = [];
  #dryReads = 0;
  #block: Uint8Array | undefined;

  constructor(name: string, filter: Filter, inbox: Inbox | undefined, canWrite: boolean) {
    super();
    this.#name = name;
    this.#filter = filter;
    this.#inbox = inbox;
    this.#isOutputOnly = canWrite && !inbox;
    const next: Channel = {
      runsDry: true,
      read: (dst) => this.read(dst),
      write: (src) => this.write(src),
      writeAll: (src) => void this.write(src),
      flush() {},
      seek: (offset) => this.seek(offset),
    };
    filter.bind(this, next);
  }

  override get name(): string {
    return this.#name;
  }

  override get isEmptyOutput(): boolean {
    return this.#isOutputOnly;
  }

  read(dst: Uint8Array): number | null {
    const inbox = this.#inbox;
    if (inbox && (inbox.size > 0 || dst.length === 0)) return inbox.read(dst);
    if (!inbox || inbox.ended) return null;
    if (++this.#dryReads < MOST_DRY_READS) return 0;
    const problem = `${this.#filter.constructor.name}.read must return 0 when next.read does, so that input can arrive`;
    throw new IOError('unsupported', `${this.name}: ${problem}`);
  }

  write(src: Uint8Array): number {
    this.#written.push(new Uint8Array(src));
    return src.length;
  }

  /** The next chunk of the filter's input; null at the end. */
  async pull(): Promise<Uint8Array | null> {
    const block = (this.#block ??= new Uint8Array(DEFAULT_BUFFER_SIZE));
    for (;;) {
      this.#dryReads = 0;
      const count = this.#call(() => this.#filter.read(block));
      if (count === null) return null;
      if (checkInteger('the result of read()', count, 0, block.length) > 0) return block.slice(0, count);
      if (this.#dryReads > 0) await this.#inbox?.pull();
    }
  }

  /** Writes `src` to the filter, does `after` to it, and returns its output. */
  push(src: Uint8Array, after: (filter: Filter) => void): Uint8Array {
    this.#call(() => {
      writeAll(this.#filter, src, this);
      after(this.#filter);
    });
    return concat(this.#written.splice(0));
  }

  #call<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw attribute(this, error);
    }
  }
}

export class FilterChain {
  readonly #name: string;
  readonly #canWrite: boolean;
  /** Those that are still bound, the last attached first. */
  readonly #stages: Stage[] = [];
  /** Once a filter has failed to finish, nothing more may be written, as it would pass that filter by. */
  #failure: { error: unknown } | undefined;

  constructor(name: string, canWrite: boolean) {
    this.#name = name;
    this.#canWrite = canWrite;
  }

  /** Binds `filter` to `inbox`, and returns the inbox for what it makes of that. */
  add(filter: Filter, inbox: Inbox | undefined): Inbox | undefined {
    const stage = new Stage(this.#name, filter, inbox, this.#canWrite);
    this.#stages.unshift(stage);
    return inbox && new Inbox(stage);
  }

  /** What the filters make of `src`. Even an empty write tells them that they are being written. */
  write(src: Uint8Array): Uint8Array {
    return this.#pass(src, (filter) => src.length === 0 && filter.write(src));
  }

  /** The output that the filters hold. */
  flush(): Uint8Array {
    return this.#pass(new Uint8Array(0), (filter) => filter.flush());
  }

  /** Flushes and unbinds every filter, even if one fails, and returns their last output. */
  finish(): Uint8Array {
    const bytes = this.unbindAll();
    if (this.#failure) throw this.#failure.error;
    return bytes;
  }

  /** As `finish`, but it does not throw: for when the output has nowhere to go. */
  unbindAll(): Uint8Array {
    let bytes: Uint8Array = new Uint8Array(0);
    for (const stage of this.#stages.splice(0)) {
      const flushed = this.#attempt(() => stage.push(bytes, (filter) => filter.flush()));
      const last = this.#attempt(() => stage.push(new Uint8Array(0), (filter) => filter.unbind()));
      bytes = concat([flushed, last]);
    }
    return bytes;
  }

  #attempt(step: () => Uint8Array): Uint8Array {
    try {
      return step();
    } catch (error) {
      this.#failure ??= { error };
      return new Uint8Array(0);
    }
  }

  #pass(src: Uint8Array, after: (filter: Filter) => void): Uint8Array {
    if (this.#failure) throw this.#failure.error;
    return this.#stages.reduce((bytes, stage) => stage.push(bytes, after), src);
  }
}
