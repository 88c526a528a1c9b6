/** Web streams and iterables as transports. */
import { ignore, type Sink, type Source } from './transport.js';

/** The part of a web ReadableStream that is used, so that the DOM's and Node's types both fit. */
export interface WebReadable {
  getReader(): {
    read(): Promise<{ done: boolean; value?: unknown }>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** The part of a web WritableStream that is used. */
export interface WebWritable {
  getWriter(): {
    readonly closed: Promise<unknown>;
    write(chunk: never): Promise<void>;
    close(): Promise<void>;
    abort(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

export function webSource(stream: WebReadable): Source {
  const reader = stream.getReader();
  return {
    async pull() {
      const { done, value } = await reader.read();
      return done ? null : (value ?? undefined);
    },
    async cancel(reason) {
      const cancelled = reader.cancel(reason).catch(ignore);
      reader.releaseLock();
      await cancelled;
    },
  };
}

export function webSink(stream: WebWritable): Sink {
  const writer = stream.getWriter();
  return {
    // Streams of bytes declare their chunks in many ways (BufferSource, Uint8Array<ArrayBuffer>); all take this.
    write: (chunk) => writer.write(chunk as never),
    async end() {
      // On a failed stream, close() says only that it is too late; `closed` has the cause.
      await writer.close().catch(() => writer.closed);
      writer.releaseLock();
    },
    abort: (reason) => void writer.abort(reason).catch(ignore),
  };
}

export function iterableSource(iterable: AsyncIterable<unknown> | Iterable<unknown>): Source {
  const iterator =
    Symbol.asyncIterator in iterable ? iterable[Symbol.asyncIterator]() : iterable[Symbol.iterator]();
  let pulling = false;
  let finished = false;
  return {
    // A generator may fill the same array again.
    lends: true,
    async pull() {
      pulling = true;
      try {
        const step = await iterator.next();
        finished = step.done === true;
        return step.done ? null : (step.value ?? undefined);
      } finally {
        pulling = false;
      }
    },
    async cancel() {
      if (finished) return;
      const returned = Promise.resolve(iterator.return?.());
      // A generator queues return() behind a pending next(), which may never settle.
      if (pulling) returned.catch(ignore);
      else await returned;
    },
  };
}
