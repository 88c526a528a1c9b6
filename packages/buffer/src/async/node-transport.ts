/** Node streams as transports, by their events: their own iterator destroys a socket when its input ends. */
import { IOError } from '../io-error.js';
import type { Transport } from './transport.js';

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
  readonly readableFlowing?: boolean | null;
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

export function nodeTransport(stream: NodeStream): Transport {
  const watcher = new Watcher(stream);
  let listening = false;
  let wrote = false;
  let cancelled = false;

  // A stream that is destroyed may never call back a write in progress.
  const pendingWrites = new Set<(error: unknown) => void>();
  const failWrites = (): void => pendingWrites.forEach((reject) => reject(watcher.failure));
  stream.on('error', failWrites);
  stream.on('close', failWrites);

  /** False if what comes out of a duplex is for someone else, as when one writes to `gzip` piped to a file. */
  function ownsInput(): boolean {
    if (!stream.read) return false;
    if (listening || !stream.write) return true;
    return stream.readableFlowing === null && !(wrote && '_transform' in stream);
  }

  function discard(): void {
    while (stream.read?.() !== null);
  }

  function listen(): void {
    if (!listening) stream.on('readable', () => (cancelled ? discard() : watcher.wake()));
    listening = true;
  }

  async function pull(): Promise<unknown> {
    listen();
    for (;;) {
      const chunk = stream.read?.();
      if (chunk !== null) return chunk;
      if (stream.readableEnded) return null;
      await watcher.changed();
    }
  }

  async function cancel(): Promise<void> {
    cancelled = ownsInput();
    if (!cancelled || !wrote || !stream.readable) return;
    // A duplex may not finish its output while its input is backed up.
    listen();
    discard();
  }

  function write(chunk: Uint8Array): Promise<void> {
    wrote = true;
    return new Promise((resolve, reject) => {
      const { failure } = watcher;
      if (failure) throw failure;
      pendingWrites.add(reject);
      stream.write?.(chunk, (error) => {
        pendingWrites.delete(reject);
        if (error) reject(stream.errored ?? error);
        else resolve();
      });
    });
  }

  async function end(): Promise<void> {
    // A duplex that was only read is simply destroyed: its writable side may be another's to end.
    if (cancelled && !wrote) return;
    // The peer of a socket may hang up first. Each write has been confirmed, or has failed, by itself.
    if (listening && watcher.failure) return;
    let finished = stream.writableFinished;
    stream.on('finish', () => (finished = true));
    if (!stream.writableEnded) stream.end?.();
    while (!finished) await watcher.changed();
  }

  const destroy = (): void => void stream.destroy?.();
  return {
    source: stream.read && { pull, cancel },
    sink: stream.write && { write, end, abort: destroy },
    release: () => (ownsInput() ? destroy() : undefined),
  };
}
