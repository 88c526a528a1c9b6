/** An AsyncConduit as web streams. */
import type { AsyncConduit } from './async-conduit.js';

// These merge with the DOM's or Node's declarations, and let a program that has neither compile.
declare global {
  interface ReadableStream<R> {}
  interface WritableStream<W> {}
}

/** The conduit's input, read only as the stream is. Cancelling it closes the conduit. */
export function toReadableStream(conduit: AsyncConduit): ReadableStream<Uint8Array> {
  const chunks = conduit[Symbol.asyncIterator]();
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          const step = await chunks.next();
          if (step.done) controller.close();
          else controller.enqueue(step.value);
        } catch (error) {
          // A failed stream is never cancelled, so this is the last chance to release the source.
          if (conduit.isAlive) conduit.abort(error);
          throw error;
        }
      },
      cancel: () => conduit.close(),
    },
    { highWaterMark: 0 },
  );
}

/** The conduit's output. Closing the stream ends it, and closes a write-only conduit; aborting it aborts the conduit. */
export function toWritableStream(conduit: AsyncConduit): WritableStream<Uint8Array> {
  const fail = (error: unknown): never => {
    conduit.abort(error);
    throw error;
  };
  return new WritableStream<Uint8Array>({
    async write(chunk) {
      await conduit.write(chunk).catch(fail);
    },
    close: () => (conduit.canRead ? conduit.end() : conduit.close()).catch(fail),
    abort: (reason) => conduit.abort(reason),
  });
}
