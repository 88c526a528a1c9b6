/** Passes a writer's bytes to any kind of sink. */
import {
  AsyncConduit,
  type AsyncEndpoint,
  ByteBuffer,
  Conduit,
  GrowBuffer,
  type WaitOptions,
} from '@x/buffer';
import { isBinary, isObject, wrongType } from '@x/internal';
import { Batch } from './batch.js';

/** Where an XmlWriter sends its bytes: a buffer or conduit of `@x/buffer`, a Node stream or a web stream. */
export type XmlSink = ByteBuffer | Conduit | AsyncConduit | AsyncEndpoint;

const BATCH_BYTES = 8192;
const HIGH_WATER_BYTES = 65_536;

function bufferFor(sink: XmlSink): ByteBuffer {
  if (sink instanceof ByteBuffer) return sink;
  if (sink instanceof Conduit) return new GrowBuffer(sink);
  const conduit = isObject(sink) && !isBinary(sink) ? AsyncConduit.from(sink) : undefined;
  if (conduit?.canWrite) return new GrowBuffer(conduit);
  throw wrongType('the sink', 'a ByteBuffer, a conduit or a writable stream', sink);
}

export class Outlet {
  readonly batch = new Batch();
  readonly #buffer: ByteBuffer;

  constructor(sink: XmlSink) {
    this.#buffer = bufferFor(sink);
  }

  get isAsync(): boolean {
    return this.#buffer.conduit instanceof AsyncConduit;
  }

  get needsFlush(): boolean {
    return this.#buffer.readable >= HIGH_WATER_BYTES && this.isAsync;
  }

  /** Call between a writer's calls: what has been released cannot be taken back. */
  releaseIfFull(): void {
    if (this.batch.length >= BATCH_BYTES) this.release();
  }

  /** Moves the batch into the buffer. */
  release(): void {
    const { batch } = this;
    if (batch.length === 0) return;
    // A buffer cannot drain to a stream in the middle of a call.
    if (this.isAsync) this.#buffer.compact().grow(batch.length);
    this.#buffer.append(batch.content);
    batch.clear();
  }

  flush(): void {
    this.release();
    this.#buffer.flush();
  }

  flushAsync(options?: WaitOptions): Promise<void> {
    this.release();
    return this.#buffer.flushAsync(options);
  }

  close(): void {
    try {
      this.release();
    } finally {
      this.#buffer.close();
    }
  }

  async closeAsync(options?: WaitOptions): Promise<void> {
    try {
      this.release();
    } finally {
      await this.#buffer.closeAsync(options);
    }
  }

  /** A stream is destroyed, so that its reader does not take the part for the whole. */
  abort(reason: unknown): void {
    const { conduit } = this.#buffer;
    this.batch.clear();
    if (conduit instanceof AsyncConduit) conduit.abort(reason);
    else conduit?.close();
  }
}
