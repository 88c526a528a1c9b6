/** Node streams as transports, by their events: their own iterator destroys a socket when its input ends. */
import { IOError } from '../io-error.js';
import { linger } from './linger.js';
import { type NodeStream, Watcher } from './node-stream.js';
import type { Transport } from './transport.js';

/** Destroying one would take its socket, and so the response, with it. */
function isServerRequest(stream: NodeStream): boolean {
  return 'httpVersion' in stream && 'method' in stream && typeof stream.method === 'string';
}

export function nodeTransport(stream: NodeStream): Transport {
  const watcher = new Watcher(stream);
  let listening = false;
  let wrote = false;
  let cancelled = false;
  let ended = false;

  // A stream that is destroyed may never call back a write in progress.
  const pendingWrites = new Set<(error: unknown) => void>();
  const failWrites = (): void => pendingWrites.forEach((reject) => reject(watcher.failure));
  stream.on('error', failWrites);
  stream.on('close', failWrites);

  // When a child process exits, Node discards the output that nobody has begun to read.
  if (stream.readableFlowing === null && !('_transform' in stream)) {
    stream.on('resume', () => {
      if (!wrote && !stream.remoteAddress && stream.listenerCount?.('data') === 0) listen();
    });
  }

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
    if (!listening && stream.readableEnded && stream.readableDidRead && stream.readableFlowing)
      throw new IOError('closed', 'the stream has already been read to its end, or discarded');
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
    if (!cancelled || !(wrote || isServerRequest(stream)) || !stream.readable) return;
    // A duplex may not finish its output while its input is backed up, nor a server take the next request.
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
    // A socket's last errors are about its input.
    if (!('remoteAddress' in stream)) await watcher.destruction();
    ended = true;
  }

  const destroy = (): void => void stream.destroy?.();

  function release(): Promise<void> | undefined {
    if (!ownsInput() || isServerRequest(stream)) return undefined;
    if (ended && wrote && cancelled && stream.readable && 'remoteAddress' in stream) return linger(stream);
    destroy();
    return undefined;
  }

  return {
    source: stream.read && { pull, cancel },
    sink: stream.write && { write, end, abort: destroy },
    release,
  };
}
