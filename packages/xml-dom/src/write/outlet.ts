/** Passes a writer's bytes to any kind of sink. */
import {
  AsyncConduit,
  type AsyncEndpoint,
  type ByteBuffer,
  type Conduit,
  GrowBuffer,
  type WaitOptions,
} from '@x/buffer';
import { isAsyncIterable, isBinary, isObject, wrongType } from '@x/internal';
import { isConduit } from '../parse/input.js';
import { Batch } from './batch.js';

/** Where an XmlWriter sends its bytes: a buffer or conduit of `@x/buffer`, a Node stream or a web stream. */
export type XmlSink = ByteBuffer | Conduit | AsyncConduit | AsyncEndpoint;

const BATCH_BYTES = 8192;
const HIGH_WATER_BYTES = 65_536;

/** Sinks are known by their methods, as Node's build has its own copy of their classes. */
function isBuffer(sink: XmlSink): sink is ByteBuffer {
  return isObject(sink) && 'flushAsync' in sink && 'append' in sink;
}

function isAsyncConduit(sink: unknown): sink is AsyncConduit {
  return isAsyncIterable(sink) && 'canWrite' in sink && 'attach' in sink;
}

function bufferFor(sink: XmlSink): ByteBuffer {
  if (isBuffer(sink)) return sink;
  if (isConduit(sink)) return new GrowBuffer(sink);
  const isStream = isObject(sink) && !isBinary(sink);
  const conduit = isAsyncConduit(sink) ? sink : isStream ? AsyncConduit.from(sink) : undefined;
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
    return isAsyncConduit(this.#buffer.conduit);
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
    if (isAsyncConduit(conduit)) conduit.abort(reason);
    else conduit?.close();
  }
}
