import { DEFAULT_BUFFER_SIZE } from '../conduit/conduit.js';
import type { Sink } from './transport.js';

/** The chunks that a sink has been given and has not yet confirmed. */
export class Outbox {
  readonly #sink: Sink;
  #failure: { error: unknown; reported: boolean } | undefined;
  #ending: Promise<void> | undefined;
  /** Unconfirmed bytes. */
  size = 0;
  /** All the bytes that the sink has dealt with. */
  confirmed = 0;
  /** Resolves when the sink has confirmed or refused all that it has been given so far. */
  settled: Promise<void> = Promise.resolve();

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  get ended(): boolean {
    return this.#ending !== undefined;
  }

  /** Whether a caller has been told of a failure. */
  get failureReported(): boolean {
    return this.#failure?.reported ?? false;
  }

  /** Only while `size` is below the buffer size, by when the sink has every piece of the earlier chunks. */
  send(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    this.size += chunk.length;
    const written = this.#writeInPieces(chunk);
    this.settled = this.settled.then(() => written);
  }

  /** Ends the sink after all that was sent. A failure is kept for `assertSound`. */
  end(): Promise<void> {
    this.#ending ??= this.settled.then(() => (this.#failure ? undefined : this.#track(this.#sink.end())));
    return this.#ending;
  }

  /** Throws the sink's first failure. */
  assertSound(): void {
    if (!this.#failure) return;
    this.#failure.reported = true;
    throw this.#failure.error;
  }

  /** A sink confirms only whole chunks, so a large one would look like no progress and time out. */
  async #writeInPieces(chunk: Uint8Array): Promise<void> {
    // The sink may transfer what it is given, which empties it: hence lengths read first, and pieces copied.
    const { length } = chunk;
    for (let start = 0; start < length; start += DEFAULT_BUFFER_SIZE) {
      const count = Math.min(DEFAULT_BUFFER_SIZE, length - start);
      if (!this.#failure) {
        await this.#track(this.#sink.write(count === length ? chunk : chunk.slice(start, start + count)));
      }
      this.size -= count;
      this.confirmed += count;
    }
  }

  #track(work: Promise<void>): Promise<void> {
    return work.catch((error: unknown) => void (this.#failure ??= { error, reported: false }));
  }
}
