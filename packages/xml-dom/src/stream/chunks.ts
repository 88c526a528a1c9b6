/** Any kind of source as chunks of moderate size, and then `null`. */
import type { ByteSource } from '@x/buffer';

type Chunk = Uint8Array | string;

/** The part of a web ReadableStream that is used. Not every browser can iterate one. */
interface WebStream {
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk | undefined }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** A whole document, a conduit or buffer, a web or Node stream, or any iterable of chunks. */
export type XmlSource = Chunk | ByteSource | Iterable<Chunk> | AsyncIterable<Chunk> | WebStream;

const CHUNK_LENGTH = 65_536;

function isChunk(source: XmlSource): source is Chunk {
  return typeof source === 'string' || ArrayBuffer.isView(source);
}

/** Throws unless `source` is of a kind that can be read. */
export function checkSource(source: XmlSource): void {
  const signs = [Symbol.iterator, Symbol.asyncIterator, 'getReader', 'read'];
  if (signs.some((sign) => sign in Object(source))) return;
  throw new TypeError(
    `the source must be a string, a Uint8Array, a stream, a conduit or an iterable of chunks; got ${Object.prototype.toString.call(source)}`,
  );
}

/** A large chunk is cut up, so that the window stays small. */
function* pieces(chunk: Chunk): Generator<Chunk> {
  if (!isChunk(chunk))
    throw new TypeError(
      `a chunk must be a string or a Uint8Array; got ${Object.prototype.toString.call(chunk)}`,
    );
  for (let start = 0; start < chunk.length; start += CHUNK_LENGTH) {
    yield typeof chunk === 'string'
      ? chunk.slice(start, start + CHUNK_LENGTH)
      : chunk.subarray(start, start + CHUNK_LENGTH);
  }
}

export function* syncChunks(source: XmlSource): Generator<Chunk | null, void> {
  if (isChunk(source)) {
    yield* pieces(source);
  } else if (Symbol.iterator in source) {
    for (const chunk of source) yield* pieces(chunk);
  } else if (Symbol.asyncIterator in source || 'getReader' in source) {
    throw new TypeError('this source is asynchronous; read it with `for await` or checkAsync');
  } else {
    const buffer = new Uint8Array(CHUNK_LENGTH);
    for (let count = source.read(buffer); count !== null; count = source.read(buffer))
      yield buffer.subarray(0, count);
  }
  yield null;
}

export async function* asyncChunks(source: XmlSource): AsyncGenerator<Chunk | null, void> {
  if (isChunk(source) || !(Symbol.asyncIterator in source || 'getReader' in source))
    return yield* syncChunks(source);
  for await (const chunk of Symbol.asyncIterator in source ? source : webChunks(source)) yield* pieces(chunk);
  yield null;
}

async function* webChunks(stream: WebStream): AsyncGenerator<Chunk> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value ?? '';
  } finally {
    // Does nothing to a stream that has ended; of one that failed, it throws the same error.
    await reader.cancel().finally(() => reader.releaseLock());
  }
}
