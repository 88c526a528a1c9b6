/** Node streams as transports, by their events: their own iterator destroys a socket when its input ends. */
import { IOError } from '../io-error.js';
import type { Sink, Source, Transport } from './transport.js';

/** The part of a Node stream, socket or HTTP message that is used. */
export interface NodeStream {
  on(event: string, listener: (error?: unknown) => void): unknown;
  destroy?(): unknown;
  read?(): unknown;
  write?(chunk: Uint8Array, done: (error?: Error | null) => void): unknown;
  end?(): unknown;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readable?: boolean;
  readonly readableEnded?: boolean;
  readonly writableEnded?: boolean;
  readonly writableFinished?: boolean;
}

/** Keeps a stream's first error, and wakes those who wait on it. */
class Watcher {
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

  /** Resolves at the stream's next event; rejects if there will be none. */
  changed(): Promise<void> {
    const { failure } = this;
    return failure ? Promise.reject(failure) : new Promise((resolve) => this.#waiters.push(resolve));
  }
}

function nodeSource(stream: NodeStream, watcher: Watcher): Source {
  let listening = false;
  let cancelled = false;
  const discard = (): void => {
    while (stream.read?.() !== null);
  };
  const listen = (): void => {
    if (!listening) stream.on('readable', () => (cancelled ? discard() : watcher.wake()));
    listening = true;
  };
  return {
    async pull() {
      listen();
      for (;;) {
        const chunk = stream.read?.();
        if (chunk !== null) return chunk;
        if (stream.readableEnded) return null;
        await watcher.changed();
      }
    },
    async cancel() {
      if (!stream.write || !stream.readable) return;
      // A duplex may not finish its output while its input is backed up.
      cancelled = true;
      listen();
      discard();
    },
  };
}

function nodeSink(stream: NodeStream, watcher: Watcher): Sink {
  // A stream that is destroyed may never call back a write in progress.
  const pending = new Set<(error: unknown) => void>();
  const failAll = (): void => pending.forEach((reject) => reject(watcher.failure));
  stream.on('error', failAll);
  stream.on('close', failAll);
  return {
    write: (chunk) =>
      new Promise((resolve, reject) => {
        const { failure } = watcher;
        if (failure) throw failure;
        pending.add(reject);
        stream.write?.(chunk, (error) => {
          pending.delete(reject);
          if (error) reject(error);
          else resolve();
        });
      }),
    async end() {
      // Whatever was written to a stream that is already gone has been confirmed, or has failed, by itself.
      if (watcher.failure) return;
      let finished = stream.writableFinished;
      stream.on('finish', () => (finished = true));
      if (!stream.writableEnded) stream.end?.();
      while (!finished) await watcher.changed();
    },
    abort: () => void stream.destroy?.(),
  };
}

export function nodeTransport(stream: NodeStream): Transport {
  const watcher = new Watcher(stream);
  return {
    source: stream.read && nodeSource(stream, watcher),
    sink: stream.write && nodeSink(stream, watcher),
    release() {
      if (stream.read) stream.destroy?.();
    },
  };
}
