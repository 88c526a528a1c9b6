/** What is used of a Node stream, and waiting for its events. */
import { IOError } from '../io-error.js';

/** The part of a Node stream, socket or HTTP message that is used. */
export interface NodeStream {
  on(event: string, listener: (error?: unknown) => void): unknown;
  destroy?(): unknown;
  read?(): unknown;
  write?(chunk: Uint8Array, done: (error?: Error | null) => void): unknown;
  end?(): unknown;
  unref?(): unknown;
  listenerCount?(event: string): number;
  readonly closed?: boolean;
  readonly remoteAddress?: string | undefined;
  readonly readableDidRead?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readable?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly readableEnded?: boolean;
  readonly writableEnded?: boolean;
  readonly writableFinished?: boolean;
}

const POLL_MS = 20;

/** Keeps a stream's first error, and wakes those who wait on it. */
export class Watcher {
  readonly #stream: NodeStream;
  #waiters: (() => void)[] = [];
  #error: unknown;
  #closed = false;

  constructor(stream: NodeStream) {
    this.#stream = stream;
    stream.on('error', (error) => {
      this.#error ??= error;
      this.wake();
    });
    stream.on('close', () => {
      this.#closed = true;
      this.wake();
    });
    stream.on('end', () => this.wake());
    stream.on('finish', () => this.wake());
  }

  wake(): void {
    const waiters = this.#waiters;
    this.#waiters = [];
    for (const waiter of waiters) waiter();
  }

  /** Why the stream can do no more, if so. */
  get failure(): unknown {
    const error = this.#error ?? this.#stream.errored;
    if (error) return error;
    const closed = this.#closed || this.#stream.destroyed;
    return closed ? new IOError('closed', 'the stream was closed before its end') : undefined;
  }

  /** Waits while the stream destroys itself, which is when a file is synced and closed. Rejects if that fails. */
  async destruction(): Promise<void> {
    const stream = this.#stream;
    while (stream.destroyed && stream.closed === false && !this.#closed) {
      // With `emitClose: false` no event comes.
      const timer = setTimeout(() => this.wake(), POLL_MS);
      await new Promise<void>((resolve) => this.#waiters.push(resolve));
      clearTimeout(timer);
    }
    const error = this.#error ?? stream.errored;
    if (error) throw error;
  }

  /** Resolves at the stream's next event; rejects if there will be none. */
  changed(): Promise<void> {
    const { failure } = this;
    return failure ? Promise.reject(failure) : new Promise((resolve) => this.#waiters.push(resolve));
  }
}
