/** Collects a writer's text, and passes it to any kind of sink as UTF-8. */
import {
  AsyncConduit,
  type AsyncEndpoint,
  ByteBuffer,
  Conduit,
  GrowBuffer,
  type WaitOptions,
} from '@x/buffer';
import { isBinary, isObject, wrongType } from '@x/internal';

/** Where an XmlWriter sends its bytes: a buffer or conduit of `@x/buffer`, a Node stream or a web stream. */
export type XmlSink = ByteBuffer | Conduit | AsyncConduit | AsyncEndpoint;

/** Encoding many short strings one by one takes several times as long as joining them first. */
const BATCH_UNITS = 8192;
const HIGH_WATER_BYTES = 65_536;

function bufferFor(sink: XmlSink): ByteBuffer {
  if (sink instanceof ByteBuffer) return sink;
  if (sink instanceof Conduit) return new GrowBuffer(sink);
  const conduit = isObject(sink) && !isBinary(sink) ? AsyncConduit.from(sink) : undefined;
  if (conduit?.canWrite) return new GrowBuffer(conduit);
  throw wrongType('the sink', 'a ByteBuffer, a conduit or a writable stream', sink);
}

export class Outlet {
  readonly #buffer: ByteBuffer;
  #batch = '';

  constructor(sink: XmlSink) {
    this.#buffer = bufferFor(sink);
  }

  get isAsync(): boolean {
    return this.#buffer.conduit instanceof AsyncConduit;
  }

  get needsFlush(): boolean {
    return this.#buffer.readable >= HIGH_WATER_BYTES && this.isAsync;
  }

  write(text: string): void {
    if ((this.#batch += text).length >= BATCH_UNITS) this.release();
  }

  /** Moves the collected text into the buffer. */
  release(): void {
    if (this.#batch === '') return;
    // A buffer cannot drain to a stream in the middle of a call.
    if (this.isAsync) this.#buffer.compact().grow(3 * this.#batch.length);
    this.#buffer.append(this.#batch);
    this.#batch = '';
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
    this.#batch = '';
    if (conduit instanceof AsyncConduit) conduit.abort(reason);
    else conduit?.close();
  }
}
